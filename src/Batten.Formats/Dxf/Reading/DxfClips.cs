namespace Batten.Formats;

/// <summary>Finds the insert of each clip: a clip belongs to a dictionary, within the insert's own dictionary.</summary>
internal sealed class DxfClips
{
    private readonly Dictionary<string, string> owners = new(StringComparer.OrdinalIgnoreCase);
    private readonly List<(DxfClip Clip, DxfPlace Place, string Owner)> clips = [];

    public static bool IsLink(string type) => type is "DICTIONARY" or "SPATIAL_FILTER";

    public void Take(DxfRecord record)
    {
        if (record.Type == "DICTIONARY")
            owners[record.Place.Handle] = record.Owner;
        else if (record.Number(71, 1) != 0)
            clips.Add((new DxfClip(record), record.Place, record.Owner));
    }

    /// <summary>Gives each clip to its insert, which may be in paper space and so not among these.</summary>
    public void Attach(IEnumerable<DxfInsert> inserts, DxfBlock model)
    {
        Dictionary<string, DxfClip> byInsert = new(StringComparer.OrdinalIgnoreCase);
        foreach (var (clip, place, owner) in clips)
        {
            if (owners.TryGetValue(owner, out string? extension) && owners.GetValueOrDefault(extension) is [_, ..] insert)
                byInsert[insert] = clip;
            else
                model.Warnings.Add((place, "This clip (XCLIP) belongs to no insert, so its block is read whole."));
        }

        foreach (var insert in byInsert.Count > 0 ? inserts : [])
            insert.Clip = byInsert.GetValueOrDefault(((DxfPlace)insert.Place).Handle);
    }
}
