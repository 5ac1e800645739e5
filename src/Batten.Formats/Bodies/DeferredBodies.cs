using System.Collections.ObjectModel;
using System.Runtime.ExceptionServices;

namespace Batten.Formats;

/// <summary>The bodies of a drawing and their warnings, built once, when a thread first asks for either.</summary>
/// <remarks>A failure is kept like a result. Either way the builder is dropped, and with it the parsed file.</remarks>
internal sealed class DeferredBodies(BodyTally tally, Func<DeferredBodies.Contents> build)
{
    private readonly object gate = new();
    private Func<Contents>? pending = build;
    private Contents? built;
    private ExceptionDispatchInfo? failure;

    public static DeferredBodies None { get; } = Of([]);

    /// <summary>Known without building anything.</summary>
    public BodyTally Tally { get; } = tally;

    /// <summary>What a program gets: under a strict reading, only if there was no fault.</summary>
    public Contents Checked => Value.StrictFault is { } fault ? throw fault : Value;

    /// <summary>All that could be built, however strict the reading.</summary>
    public Contents Value
    {
        get
        {
            lock (gate)
            {
                if (pending is not null)
                    Run(pending);
                failure?.Throw();
                return built!;
            }
        }
    }

    /// <summary>Bodies that are there already.</summary>
    /// <exception cref="ArgumentException">One is null, or has colors for another number of faces than its own.</exception>
    public static DeferredBodies Of(IEnumerable<DrawingBody> value)
    {
        DrawingBody[] bodies = [.. value];
        BodyTally tally = default;
        foreach (var item in bodies)
        {
            int faces = item?.Body.Faces.Count ?? throw new ArgumentException("A body of the drawing is null.", nameof(value));
            if (item.FaceColors.Count is > 0 and int colors && colors != faces)
                throw new ArgumentException(Invariant($"A body of {faces} faces has {colors} face colors."), nameof(value));
            tally += BodyTally.One(item.Body.IsClosed, faces);
        }

        return new(tally, () => new(Array.AsReadOnly(bodies), ReadOnlyCollection<string>.Empty));
    }

    /// <summary>
    /// The bodies for a writer. A program that wrote only curves before must not fail for them, so a failure is told.
    /// </summary>
    public IReadOnlyList<DrawingBody> Salvage(Action<string> warn, CancellationToken cancellation)
    {
        try
        {
            foreach (string warning in Value.Warnings)
                warn(warning);
            return Value.Bodies;
        }
        catch (Exception error) when (error is DrawingFileException or OperationCanceledException or ArgumentException)
        {
            cancellation.ThrowIfCancellationRequested();
            warn($"Left out {Tally}: {(error as DrawingFileException)?.Cause ?? Refusal.CauseOf(error)}");
            return [];
        }
    }

    /// <summary>The same bodies, scaled about the origin.</summary>
    public DeferredBodies Scale(double factor) => this == None ? this : new(Tally, () => Value with
    {
        Bodies = [.. Value.Bodies.Select(item => item with { Placement = item.Placement.Then(Transform3.Scaling(factor)) })],
    });

    private void Run(Func<Contents> make)
    {
        try
        {
            built = make();
        }
        catch (Exception error) when (error is DrawingFileException or OperationCanceledException)
        {
            failure = ExceptionDispatchInfo.Capture(error);
        }

        pending = null;
    }

    public sealed record Contents(IReadOnlyList<DrawingBody> Bodies, IReadOnlyList<string> Warnings)
    {
        /// <summary>The first warning as an error, if the reading was strict.</summary>
        public DrawingFileException? StrictFault { get; init; }
    }
}
