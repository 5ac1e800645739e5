using System.Globalization;

namespace Batten.Formats;

/// <summary>The names and layers of entities, which properties give. A faulty one is only a warning.</summary>
internal sealed class IgesLabels
{
    private readonly IgesFile file;
    private readonly Dictionary<int, string> layers = [];
    private readonly Dictionary<int, int> firstLevels = [];
    private readonly Dictionary<double, string> names = [];

    public IgesLabels(IgesFile file, DrawingBuilder drawing)
    {
        this.file = file;
        foreach (var entity in file.Entities)
        {
            try
            {
                if (entity.Type == IgesType.Property
                    && entity.Form is IgesEntity.LevelListForm or IgesEntity.LevelNameForm or IgesEntity.NameForm)
                    Read(entity);
            }
            catch (InvalidDataException fault)
            {
                drawing.Warn(entity.ToString(), drawing.CountBadEntity(entity, Refusal.CauseOf(fault)));
            }
        }
    }

    /// <summary>The name of the entity's level, or else its number. Of several levels it is the first, and 0 is none.</summary>
    public string? LayerOf(IgesEntity entity)
    {
        int level = entity.Level < 0 ? firstLevels.GetValueOrDefault(-entity.Level) : entity.Level;
        return level <= 0
            ? null
            : layers.GetValueOrDefault(level) ?? (layers[level] = level.ToString(CultureInfo.InvariantCulture));
    }

    /// <summary>Looks for a name among the pointers that may follow an entity's own parameters.</summary>
    /// <param name="entity">Takes the name.</param>
    /// <param name="rest">The parameters that have not been read.</param>
    /// <param name="optional">How many of the entity's own may still come, which some programs leave out.</param>
    public void FindName(IgesEntity entity, IgesParameters rest, int optional = 0)
    {
        if (names.Count == 0 || rest.AtEnd)
            return;

        var values = rest.Rest();
        entity.Name = NameIn(values, optional) ?? (optional > 0 ? NameIn(values, 0) : null) ?? entity.Name;
    }

    // A counted list of associativities, and one of properties.
    private string? NameIn(List<double> values, int start)
    {
        if (!(start < values.Count && values[start] >= 0 && start + values[start] + 1 < values.Count))
            return null;

        int count = start + (int)values[start] + 1;
        return values[count] == values.Count - count - 1
            ? values.Skip(count + 1).Select(names.GetValueOrDefault).FirstOrDefault(name => name is not null)
            : null;
    }

    private void Read(IgesEntity property)
    {
        var parameters = file.Open(property);
        parameters.Skip();
        if (property.Form == IgesEntity.LevelListForm)
        {
            firstLevels[property.Number] = parameters.Integer();
        }
        else if (property.Form == IgesEntity.LevelNameForm)
        {
            // The property lies on the level that it names, though some programs give that as its code alone.
            int code = parameters.Integer();
            if (parameters.Text() is { } layer)
                layers.TryAdd(property.Level > 0 ? property.Level : code, layer);
        }
        else if (parameters.Text() is { } name)
        {
            names[property.Number] = name;
        }
    }
}
