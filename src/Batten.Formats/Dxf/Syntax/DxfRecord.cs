using System.Runtime.InteropServices;
using System.Text;

namespace Batten.Formats;

/// <summary>
/// The groups from one code 0 to the next: an entity, or the start or end of a block or section. Reused for each.
/// </summary>
/// <remarks>Asking for a group that is missing throws an <see cref="InvalidDataException"/>.</remarks>
internal sealed class DxfRecord(GroupReader groups, DxfNames names)
{
    private const int LastGeometryCode = 230;

    private readonly List<(int Code, double Value)> numbers = [];
    private readonly byte[] handle = new byte[16];

    // The last value of each code, or NaN.
    private readonly double[] latest = [.. Enumerable.Repeat(double.NaN, LastGeometryCode + 1)];
    private int handleLength;
    private long position;
    private string? badNumber;
    private DxfPen? pen;
    private bool hasLists, isLink;

    public string Type { get; private set; } = "";

    public string Layer { get; private set; } = DxfPen.DefaultLayer;

    /// <summary>Whether the record leaves everything to its layer, as most do.</summary>
    public bool IsByLayer => pen is null && Labels.Color is null;

    public DxfPen Pen
    {
        get
        {
            var own = (pen ?? DxfPen.Default) with { Layer = Layer };
            return Labels.Color is { } stored && own.TrueColor is null
                && DxfPalette.NearestIndex(stored) == Math.Abs(own.ColorIndex)
                ? own with { TrueColor = stored }
                : own;
        }
    }

    /// <summary>The handle of what a dictionary or a clip belongs to.</summary>
    public string Owner { get; private set; } = "";

    /// <summary>Whether a dictionary or a clip has an extension dictionary.</summary>
    public bool HasDictionary { get; private set; }

    /// <summary>The name of a block, of the block that an insert places, of a table entry or of a section.</summary>
    public string? Name { get; private set; }

    /// <summary>What Batten's own extended data say.</summary>
    public DxfLabels Labels { get; } = new(names);

    public bool InPaperSpace { get; private set; }

    /// <summary>Why some of the record's groups were lost, if they were.</summary>
    public string? Damage { get; private set; }

    /// <summary>Why the record's geometry cannot be trusted, if it cannot.</summary>
    public string? Fault => Damage ?? badNumber;

    /// <summary>The geometric groups, in the order of the file.</summary>
    public ReadOnlySpan<(int Code, double Value)> Numbers => CollectionsMarshal.AsSpan(numbers);

    public int Flags => (int)Number(70, 0);

    public DxfPlace Place => new(groups, position, Type, Encoding.Latin1.GetString(handle, 0, handleLength));

    /// <summary>The plane's normal at length 1. Programs write zero for the default, +z.</summary>
    public Vec3 Normal => Vector(210) == Vec3.Zero ? Vec3.UnitZ : Vector(210).Normalized();

    public Transform3 ObjectToWorld => Has(210) || Has(220) || Has(230) ? ObjectSystem(Normal) : Transform3.Identity;

    /// <summary>The object coordinate system, from a unit normal by the arbitrary axis algorithm of the DXF Reference.</summary>
    public static Transform3 ObjectSystem(Vec3 z)
    {
        const double NearPole = 1.0 / 64;
        var x = (Math.Abs(z.X) < NearPole && Math.Abs(z.Y) < NearPole ? Vec3.UnitY : Vec3.UnitZ).Cross(z).Normalized();
        return new(x, z.Cross(x), z, Point3.Origin);
    }

    /// <summary>Starts the record whose code 0 is the current group.</summary>
    public void Begin()
    {
        foreach (var (code, _) in Numbers)
            latest[code] = double.NaN;
        numbers.Clear();
        Labels.Clear();
        Type = names.Decode(groups.Text).ToUpperInvariant();
        position = groups.Position;
        Layer = DxfPen.DefaultLayer;
        pen = null;
        hasLists = Type is "HATCH" or "LTYPE";
        isLink = DxfClips.IsLink(Type);
        Owner = "";
        HasDictionary = false;
        Name = null;
        InPaperSpace = false;
        Damage = null;
        badNumber = null;
        handleLength = 0;
    }

    /// <summary>Reads on to the next code 0, or returns false if the file ends first.</summary>
    /// <param name="geometry">Whether the numbers are wanted.</param>
    /// <param name="header">Takes the groups too, if this record is a section.</param>
    public bool Finish(bool geometry, DxfHeader? header)
    {
        // Applications' groups (102), embedded objects (101) and what a helix adds to its spline reuse the codes of geometry.
        bool foreign = false, embedded = false;
        while (groups.Next())
        {
            int code = groups.Code;
            header?.Take(groups);
            if (code == 0)
                return true;

            if (code == GroupReader.Garbled)
                Damage ??= $"At {groups.PlaceOf(groups.Position)}, {Quoted()} is out of step with the group codes.";
            else if (code == 101 || (code == 100 && groups.Text.SequenceEqual("AcDbHelix"u8)))
                embedded = true;
            else if (code is 100 or 102)
                foreign = code == 102 && groups.Text is [(byte)'{', ..];
            else if (isLink && code == 330)
                Owner = Encoding.Latin1.GetString(groups.Text);
            else if (isLink && code == 360)
                HasDictionary |= foreign;
            else if (!foreign && !embedded)
                Take(code, geometry);
        }

        return false;
    }

    public bool Has(int code) => !double.IsNaN(latest[code]);

    public double Number(int code, double fallback) => Has(code) ? latest[code] : fallback;

    public double Required(int code, string meaning) => Has(code) ? latest[code] : throw Missing(code, meaning);

    public static InvalidDataException Missing(int code, string meaning) =>
        new(Invariant($"The {meaning} (group {code}) is missing."));

    /// <summary>The point whose x has a code. Without a z it lies at the entity's elevation.</summary>
    public Point3 Point(int code, string meaning) =>
        new(Required(code, meaning), Required(code + 10, meaning), Number(code + 20, Number(38, 0)));

    /// <summary>The vector whose x has a code, with 0 for what is missing.</summary>
    public Vec3 Vector(int code) => new(Number(code, 0), Number(code + 10, 0), Number(code + 20, 0));

    private static bool IsGeometry(int code) => code is (>= 10 and <= 13) or (>= 20 and <= 23) or (>= 30 and <= 33) or 38
        or (>= 40 and <= 45) or 50 or 51 or (>= 70 and <= 74) or 90 or 210 or 220 or LastGeometryCode;

    private void Take(int code, bool geometry)
    {
        switch (code)
        {
            case 2 when geometry:
                Name ??= names.Decode(groups.Text);
                break;
            case 5:
                handleLength = groups.Text.TryCopyTo(handle) ? groups.Text.Length : 0;
                break;
            case 8 when geometry && !groups.Text.IsEmpty:
                Layer = names.Decode(groups.Text);
                break;
            case 6 or 48 or 60 or 62 or 420 when geometry:
                pen = Amended(pen ?? DxfPen.Default, code);
                break;
            case 67:
                InPaperSpace = groups.Number() == 1;
                break;
            case >= DxfLabels.NameCode when geometry:
                Labels.Take(groups);
                break;
            case var _ when geometry && (IsGeometry(code) || (hasLists && code is 49 or 75 or 76 or (>= 91 and <= 98))):
                double value = groups.Number();
                if (double.IsFinite(value))
                    numbers.Add((code, latest[code] = value));
                else
                    badNumber ??= Invariant(
                        $"Group {code} at {groups.PlaceOf(groups.Position)} is {Shown(value)}; it must be a finite number.");
                break;
        }
    }

    // A faulty value here costs no curve. The high byte of a true color, if it has one, tells whether it is one.
    private DxfPen Amended(DxfPen old, int code) => code switch
    {
        6 when !groups.Text.IsEmpty => old with { LineType = names.Decode(groups.Text) },
        48 when groups.Number() is > 0 and var scale => old with { LineScale = scale },
        60 => old with { IsInvisible = groups.Number() == 1 },
        62 => old with { ColorIndex = (short)groups.Integer(DxfPalette.ByLayer) },
        420 when groups.Integer(-1) is var rgb && rgb >>> 24 is 0 or 0xC2 => old with { TrueColor = DrawingColor.FromRgb(rgb) },
        _ => old,
    };

    private string Shown(double value) => groups is AsciiGroupReader ? Quoted() : Invariant($"{value}");

    private string Quoted() => Message.Quote(Encoding.UTF8.GetString(groups.Text));
}

/// <summary>Where a record is. It is put into words only if there is something to say.</summary>
internal readonly record struct DxfPlace(GroupReader File, long Position, string Type, string Handle) : IPlace
{
    public override string ToString() => $"{File.PlaceOf(Position)}, {Type} {Handle}".TrimEnd();
}
