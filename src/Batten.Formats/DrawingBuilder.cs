namespace Batten.Formats;

/// <summary>
/// Collects what a <see cref="DrawingFormat"/> finds in one file, and holds it to the options and the <see cref="Limits"/>.
/// </summary>
/// <remarks>
/// A <c>place</c> is where a user would look, such as <c>line 120, SPLINE 2F</c>. A <c>cause</c> is a sentence.
/// </remarks>
internal sealed class DrawingBuilder
{
    // Each costs an exception and a held-back warning, and a file with more is no drawing.
    private const int MaxBadEntities = 100_000;

    // The most placed bodies, and the most faces of those that a placement deforms, which cannot be shared.
    private const int MaxBodies = 1_000_000, MaxDeformedFaces = 1_000_000;

    private readonly string? file;
    private readonly List<DrawingCurve> curves = [];
    private readonly List<DrawingSurface> surfaces = [];
    private readonly List<DrawingBody> bodies = [];
    private readonly List<Block> modelsWithBodies = [];
    private readonly Dictionary<string, int> skipped = [];
    private readonly List<string> warnings = [];
    private readonly WarningLimiter limiter;
    private long points, badEntities, deformedFaces;
    private int filledAreas;

    // A strict reading fails those who ask for the bodies, but not a writer, which must not fail for them.
    private bool isForBodies;
    private DrawingFileException? firstFault;

    public DrawingBuilder(string? file, ReadOptions options)
    {
        this.file = file;
        Options = options;
        limiter = new(warnings.Add);
    }

    /// <summary>What the caller asked for.</summary>
    public ReadOptions Options { get; }

    /// <summary>The unit of the curves that are added, or null if the file names none.</summary>
    public LengthUnit? Units { get; set; }

    /// <summary>The family of units, if the file names one.</summary>
    public MeasurementSystem? Measurement { get; set; }

    /// <summary>The types that are counted as skipped because they give no curve, though they give bodies.</summary>
    public HashSet<string> TypesOfBodies { get; } = [];

    /// <summary>A filled area with a number of its own.</summary>
    public Fill NewFill(FillRule rule) => new(filledAreas++, rule);

    /// <summary>Adds a curve in world coordinates.</summary>
    /// <exception cref="DrawingFileException">The drawing passes the limit on curves or points.</exception>
    public void Add(DrawingCurve curve)
    {
        ArgumentNullException.ThrowIfNull(curve);
        CheckSize(null, 1, curve.Curve.Points.Length);
        curves.Add(curve);
        points += curve.Curve.Points.Length;
    }

    /// <summary>Adds a surface in world coordinates. Toward the limits it counts as one curve with all its points.</summary>
    /// <exception cref="DrawingFileException">The drawing passes the limit on curves or points.</exception>
    public void AddSurface(DrawingSurface surface)
    {
        CheckSize(null, 1, surface.Surface.Points.Length);
        surfaces.Add(surface);
        points += surface.Surface.Points.Length;
    }

    /// <summary>Notes a measured model, whose bodies are to be built and placed when the drawing is asked for them.</summary>
    public void DeferBodies(Block model) => modelsWithBodies.Add(model);

    /// <summary>Adds a placed body, in a builder that was made for the bodies.</summary>
    /// <exception cref="DrawingFileException">The drawing passes the limit on bodies.</exception>
    public void AddBody(DrawingBody body)
    {
        CheckBodies(null, 1, 0);
        bodies.Add(body);
    }

    /// <summary>Checks that so many more bodies stay within the limit, and counts faces that are about to be deformed.</summary>
    /// <exception cref="DrawingFileException">Either passes its limit.</exception>
    public void CheckBodies(string? place, double moreBodies, int facesToDeform)
    {
        Options.CancellationToken.ThrowIfCancellationRequested();
        if (bodies.Count + moreBodies > MaxBodies)
            throw Error(place, Invariant($"The drawing passes the limit of {MaxBodies:N0} bodies."));
        if ((deformedFaces += facesToDeform) > MaxDeformedFaces)
            throw Error(place, Invariant($"The drawing passes the limit of {MaxDeformedFaces:N0} unevenly scaled faces."));
    }

    /// <summary>Counts items of a type that give no curve. The count stops at <see cref="int.MaxValue"/>.</summary>
    public void Skip(string type, long count = 1)
    {
        Options.CancellationToken.ThrowIfCancellationRequested();
        if (count > 0)
            skipped[type] = (int)Math.Min(int.MaxValue, skipped.GetValueOrDefault(type) + (double)count);
    }

    /// <summary>Records a fault that does not stop the rest from being read.</summary>
    /// <exception cref="DrawingFileException">The reading is strict.</exception>
    public void Warn(string? place, string cause)
    {
        if (Options.Strict && !isForBodies)
            throw Error(place, cause);
        if (Options.Strict)
            firstFault ??= Error(place, cause);

        limiter.Add(Message.Join(place, cause));
    }

    /// <summary>Warns of an item that the kernel refused, in the kernel's words, and counts it as skipped.</summary>
    /// <exception cref="DrawingFileException">The reading is strict.</exception>
    public void Reject(string type, string? place, Exception refusal)
    {
        ArgumentNullException.ThrowIfNull(refusal);
        Warn(place, Refusal.CauseOf(refusal));
        Skip(type);
    }

    /// <summary>Makes the exception to throw for a fault that ends the reading.</summary>
    public DrawingFileException Error(string? place, string cause) => new(file, place, cause);

    /// <summary>Checks, before they are made, that so many more curves and control points stay within the limits.</summary>
    /// <remarks>The counts are doubles so that products of repeat counts cannot overflow.</remarks>
    /// <exception cref="DrawingFileException">They do not.</exception>
    public void CheckSize(string? place, double moreCurves, double morePoints)
    {
        Options.CancellationToken.ThrowIfCancellationRequested();
        if (curves.Count + surfaces.Count + moreCurves > Options.MaxCurves)
            throw Error(place, Invariant($"The drawing passes the limit of {Options.MaxCurves:N0} curves."));
        if (points + morePoints > Options.MaxPoints)
            throw Error(place, Invariant($"The drawing passes the limit of {Options.MaxPoints:N0} points."));
    }

    /// <summary>Checks the depth of a block, group or assembly, where the outermost has depth 1.</summary>
    /// <exception cref="DrawingFileException">It is past the limit.</exception>
    public void CheckNesting(string? place, int depth)
    {
        Options.CancellationToken.ThrowIfCancellationRequested();
        if (depth > Limits.MaxNesting)
            throw Error(place, Invariant($"The nesting passes the limit of {Limits.MaxNesting} levels."));
    }

    /// <summary>Whether an exception spoils only the item that was being read: its record or the kernel refused it.</summary>
    public static bool IsRefusal(Exception error) =>
        error is InvalidDataException or ArgumentException or InvalidOperationException;

    /// <summary>Warns of something that is no fault of the file, and so is no error in a strict reading either.</summary>
    public void Advise(string advice) => limiter.Add(advice);

    /// <summary>Counts an entity that is given up, and returns the cause for its warning.</summary>
    /// <exception cref="DrawingFileException">There are too many.</exception>
    public string CountBadEntity(IPlace place, string cause) => ++badEntities <= MaxBadEntities
        ? cause
        : throw Error(place.ToString(), Invariant($"{cause} The file passes the limit of {MaxBadEntities:N0} bad entities."));

    /// <summary>
    /// A curve past the limit on degree ends the reading. One without the points for its degree is only damaged.
    /// </summary>
    public void CheckDegree(IPlace place, int degree, int pointCount)
    {
        if (degree > Limits.MaxDegree && degree < pointCount)
            throw Error(place.ToString(), Invariant($"The degree, {degree}, passes the limit of {Limits.MaxDegree}."));
    }

    public Drawing Build()
    {
        limiter.Finish();
        return new(curves)
        {
            Surfaces = surfaces,
            Units = Units,
            Measurement = Measurement,
            Skipped = skipped,
            TypesOfBodies = TypesOfBodies,
            Warnings = warnings,
            DeferredBodies = modelsWithBodies.Count == 0 ? DeferredBodies.None : Defer(file, Options, modelsWithBodies),
        };
    }

    private static DeferredBodies Defer(string? file, ReadOptions options, List<Block> models)
    {
        BodyTally tally = default;
        foreach (var model in models)
            tally += model.BodyTally;

        return new(tally, () =>
        {
            var builder = new DrawingBuilder(file, options) { isForBodies = true };
            models.ForEach(new BodyExpansion(builder).Expand);
            builder.limiter.Finish();
            return new(builder.bodies.AsReadOnly(), builder.warnings.AsReadOnly()) { StrictFault = builder.firstFault };
        });
    }
}
