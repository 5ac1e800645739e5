namespace Batten;

/// <summary>A place where a face asks for a vertex on one of its edges.</summary>
/// <param name="Edge">The edge.</param>
/// <param name="Parameter">Its curve's parameter.</param>
/// <param name="Slack">A vertex within this much of the parameter will do as well.</param>
internal readonly record struct WantedCut(BodyEdge Edge, double Parameter, double Slack);
