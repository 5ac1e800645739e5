namespace Batten.Formats;

/// <summary>An entity of a <see cref="Block"/> that gives bodies, if they are ever asked for.</summary>
/// <param name="Place">The entity.</param>
/// <param name="Tally">What it seems to hold, at a glance.</param>
/// <param name="Build">
/// Makes the bodies in the block's coordinates. It is called at most once, after the reading has returned. Faults go to the
/// builder
/// that it is given, whose warnings become <see cref="Drawing.BodyWarnings"/>; see <see cref="FaceCollector"/>. A refusal that it
/// throws costs only this entity.
/// </param>
internal sealed record BodySource(IPlace Place, BodyTally Tally, Func<DrawingBuilder, IEnumerable<DrawingBody>> Build)
{
    /// <summary>
    /// A last change to each placed body, which is given with the instances that place it, from the outermost down.
    /// </summary>
    public Func<DrawingBody, IReadOnlyList<Instance>, DrawingBody>? Restyle { get; init; }
}
