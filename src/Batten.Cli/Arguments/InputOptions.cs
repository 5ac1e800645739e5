namespace Batten.Cli;

/// <summary>The options of every command that reads a drawing: how it is read, and which of its items count.</summary>
internal sealed class InputOptions
{
    private const int MostLayersListed = 40;
    private const string NoSurfaces = "The file gives no untrimmed surfaces.";

    private readonly Contents contents;
    private readonly Option<string[]?> layers;
    private readonly Option<bool> skipHidden, hatches, strict;
    private readonly Option<LengthUnit> units, inputUnits;
    private readonly Option<double?> dpi;

    public InputOptions(ToolCommand command, Contents contents = Contents.Curves)
    {
        this.contents = contents;
        layers = command.With(Options.Repeated("--layer", "NAME", "Work on this layer only. May be repeated."));
        skipHidden = command.With(Options.Flag("--skip-hidden", $"Leave out the {Message.Plural(Noun)} that the file hides."));
        hatches = command.With(Options.Flag("--hatches", "Also read the boundaries of a DXF file's hatches."));
        units = command.With(Options.Parsed(
            "--units", "U", "Scale to this unit first: mm, cm, m, in, ft or another.", LengthUnit.Parse));
        inputUnits = command.With(Options.Parsed(
            "--input-units", "U", "The unit of the file's numbers, whatever the file says.", LengthUnit.Parse));
        dpi = command.With(Options.Positive("--dpi", "N", "How many of an SVG file's px make an inch. [default: 96]"));
        strict = command.With(
            Options.Flag("--strict", "Fail on a fault in the file, or on a curve that the command does not apply to."));
        command.AtMostOneOf(inputUnits, dpi);
    }

    /// <summary>Whether hidden curves are always left out, and an SVG file is read at its true size.</summary>
    public bool ForCutting { get; init; }

    /// <summary>The options that mean nothing without a file.</summary>
    public Option[] NeedingFile => [layers, skipHidden, hatches, units, inputUnits, dpi];

    private string Noun => contents.HasFlag(Contents.Curves) ? "curve" : contents.HasFlag(Contents.Bodies) ? "body" : "surface";

    public ReadOptions For(Invocation run, bool needsHatches = false) => new()
    {
        Strict = run.Get(strict),
        Units = run.Get(units),
        InputUnits = run.Get(inputUnits),
        Dpi = run.Get(dpi),
        Hatches = needsHatches || run.Get(hatches),
        WantsTrueSize = ForCutting,
        Formats = Program.Formats,
        CancellationToken = run.Cancellation,
    };

    /// <summary>Reads a file for its curves, or for one of them.</summary>
    public Selection Read(Invocation run, string path, int? only = null, bool needsHatches = false) =>
        ReadAll(run, path, only, null, needsHatches).Curves;

    /// <summary>Reads a file, and tells the user of its faults, of what is hidden and of what is left out.</summary>
    /// <param name="run">The command line.</param>
    /// <param name="path">The file, or <c>-</c>.</param>
    /// <param name="curve">The number of the one curve to work on, or null for all that count.</param>
    /// <param name="surface">The same for surfaces.</param>
    /// <param name="needsHatches">Whether hatches are read even without <c>--hatches</c>.</param>
    public (Selection Curves, SurfaceSelection Surfaces) ReadAll(
        Invocation run, string path, int? curve, int? surface, bool needsHatches = false)
    {
        string name = Invocation.NameOf(path);
        var options = For(run, needsHatches);
        var drawing = ReadDrawing(run, path, options, buildsBodies: contents == Contents.Surfaces);
        if (contents == Contents.Surfaces && drawing.Surfaces.Count == 0)
            drawing = WithUntrimmedSurfaces(drawing);
        IReadOnlyList<IDrawingItem> curves = contents.HasFlag(Contents.Curves) ? drawing.Curves : [];
        IReadOnlyList<IDrawingItem> surfaces = contents.HasFlag(Contents.Surfaces) ? drawing.Surfaces : [];
        bool takesBodies = contents.HasFlag(Contents.Bodies);
        if (curves.Count + surfaces.Count == 0 && !(takesBodies && drawing.BodyTally.Bodies > 0))
            run.Warn(name, contents == Contents.Surfaces ? NoSurfaces : "The file holds no curves.");
        if (surfaces.Count < drawing.Surfaces.Count)
            run.Warn(name, $"Left out {Message.Count(drawing.Surfaces.Count, "surface")}; this command works on curves.");
        if (curves.Count < drawing.Curves.Count)
            run.Warn(name, $"Left out {Message.Count(drawing.Curves.Count, "curve")}; this command works on surfaces.");
        if (drawing.BodyTally.Bodies > 0 && !takesBodies)
            run.Note(name, $"Left out the faces of {drawing.BodyTally}; this command works on {Noun}s.");

        var chosen = run.Get(layers) is { } names ? LayersNamed(names, name, curves.Concat(surfaces)) : null;
        return (
            new(name, drawing, Eligible(run, name, "curve", curves, chosen), curve, run) { IsStrict = options.Strict },
            new(name, drawing, Eligible(run, name, "surface", surfaces, chosen), surface, run) { IsStrict = options.Strict });
    }

    /// <summary>
    /// The bodies that <c>--layer</c> and <c>--skip-hidden</c> leave. Their faults are warnings even in a strict run.
    /// </summary>
    public IEnumerable<DrawingBody> BodiesToKeep(Invocation run, Selection curves)
    {
        var bodies = curves.Drawing.DeferredBodies.Salvage(warning => run.Warn(curves.File, warning), run.Cancellation);
        IEnumerable<IDrawingItem> all = [.. curves.Drawing.Curves, .. curves.Drawing.Surfaces, .. bodies];
        var chosen = run.Get(layers) is { } names ? LayersNamed(names, curves.File, all) : null;
        return bodies.Where(body => chosen?.Contains(body.Layer ?? "") != false && !(body.IsHidden && run.Get(skipHidden)));
    }

    /// <summary>Reads a file for its surfaces and bodies, or for one of either.</summary>
    public (SurfaceSelection Surfaces, BodySelection Bodies) ReadSolids(Invocation run, string path, int? surface, int? body)
    {
        string name = Invocation.NameOf(path);
        var options = For(run) with { SkipsCurves = true };
        var drawing = ReadDrawing(run, path, options, buildsBodies: true);
        if (surface is not null && drawing.Surfaces.Count == 0)
            drawing = WithUntrimmedSurfaces(drawing);
        if (drawing.Curves.Count > 0 && drawing.Bodies.Count == 0)
            run.Warn(name, $"Left out {Message.Count(drawing.Curves.Count, "curve")}; this command works on surfaces.");

        var chosen = run.Get(layers) is { } names ? LayersNamed(names, name, [.. drawing.Surfaces, .. drawing.Bodies]) : null;
        var surfaces = body is null ? Eligible(run, name, "surface", drawing.Surfaces, chosen) : [];
        var bodies = surface is null ? Eligible(run, name, "body", drawing.Bodies, chosen) : [];
        return (
            new(name, drawing, surfaces, surface, run) { IsStrict = options.Strict },
            new(name, drawing, bodies, body, run) { IsStrict = options.Strict });
    }

    /// <summary>Reads a file for all that it shows, or for the items with these numbers, even if they are hidden.</summary>
    public (Selection Curves, SurfaceSelection Surfaces, BodySelection Bodies) ReadShown(
        Invocation run, string path, int? curve, int? surface, int? body)
    {
        string name = Invocation.NameOf(path);
        bool all = (curve ?? surface ?? body) is null, takesBodies = all || body is not null;
        var drawing = ReadDrawing(run, path, For(run), takesBodies);
        var bodies = takesBodies ? drawing.Bodies : [];
        var chosen = run.Get(layers) is { } names
            ? LayersNamed(names, name, [.. drawing.Curves, .. drawing.Surfaces, .. bodies])
            : null;
        return (
            new(name, drawing, Shown(drawing.Curves, curve), curve, run),
            new(name, drawing, Shown(drawing.Surfaces, surface), surface, run),
            new(name, takesBodies ? drawing : drawing with { Bodies = [] }, Shown(bodies, body), body, run));

        List<int> Shown(IReadOnlyList<IDrawingItem> items, int? named) =>
        [
            .. Enumerable.Range(0, items.Count).Where(number =>
                chosen?.Contains(items[number].Layer ?? "") != false && (all ? !items[number].IsHidden : number == named)),
        ];
    }

    /// <summary>The drawing with its untrimmed surfaces as such, and without the bodies that are nothing else.</summary>
    public static Drawing WithUntrimmedSurfaces(Drawing drawing) => drawing with
    {
        Surfaces = [.. drawing.Surfaces, .. drawing.FindUntrimmedSurfaces()],
        Bodies = [.. drawing.Bodies.Where(item => item.WholeSurfaces.Count < item.Body.Faces.Count)],
    };

    private static Drawing ReadDrawing(Invocation run, string path, ReadOptions options, bool buildsBodies)
    {
        string name = Invocation.NameOf(path);
        var drawing = run.Read(path, stream => ReadProgress.Around(
            stream, name, run.Terminal, progress => DrawingFile.Read(stream, name, options with { Progress = progress })));

        foreach (string warning in drawing.Warnings)
            run.Warn(name, warning);

        var skipped = drawing.Skipped.ExceptBy(buildsBodies ? drawing.TypesOfBodies : [], count => count.Key).ToDictionary();
        if (skipped.Count > 0)
            run.Note(name, $"Skipped {Report.DescribeCounts(skipped)}.");

        var faults = buildsBodies ? run.Terminal.WithStatus(() => "building bodies", () => drawing.BodyWarnings) : [];
        foreach (string warning in faults)
            run.Warn(name, warning);
        return drawing;
    }

    /// <summary>The numbers of the items that <c>--layer</c> and <c>--skip-hidden</c> leave.</summary>
    private List<int> Eligible(
        Invocation run, string file, string noun, IReadOnlyList<IDrawingItem> items, HashSet<string>? chosen)
    {
        bool skipsHidden = ForCutting || run.Get(skipHidden);
        List<int> numbers = new(items.Count);
        int hidden = 0;
        for (int number = 0; number < items.Count; number++)
        {
            var item = items[number];
            if (chosen?.Contains(item.Layer ?? "") == false)
                continue;

            hidden += item.IsHidden ? 1 : 0;
            if (!(item.IsHidden && skipsHidden))
                numbers.Add(number);
        }

        if (hidden > 0 && !skipsHidden)
            run.Note(file,
                Invariant($"Hidden {Message.Plural(noun)}: {hidden:N0} of {numbers.Count:N0}; --skip-hidden leaves them out."));
        if (hidden > 0 && ForCutting)
            run.Note(file, Invariant($"Hidden curves, which are not cut: {hidden:N0}."));
        if (hidden > 0 && numbers.Count == 0)
            run.Warn(file, $"Every {noun} is hidden, so none is left.");
        return numbers;
    }

    // Letter case counts only where it tells two layers apart, since CAD programs ignore it.
    private HashSet<string> LayersNamed(string[] names, string file, IEnumerable<IDrawingItem> items)
    {
        string[] known = [.. items.Select(item => item.Layer ?? "").Distinct()];
        return [.. names.SelectMany(Matches)];

        string[] Matches(string name)
        {
            string[] found = known.Contains(name)
                ? [name]
                : Array.FindAll(known, layer => layer.Equals(name, StringComparison.OrdinalIgnoreCase));
            return found.Length > 0
                ? found
                : throw new InputException(file, $"No {Noun} is on a layer {Message.Quote(name)}; {Describe(known)}.");
        }

        static string Describe(string[] layers) => layers is [] or [""]
            ? "the file has no layers"
            : $"the layers are {Listing.FirstFew(Array.ConvertAll(layers, layer => Message.Quote(layer)), MostLayersListed)}";
    }
}
