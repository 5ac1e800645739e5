namespace Batten.Formats;

/// <summary>One of the entities that another is drawn by.</summary>
/// <param name="Entity">The entity, or null for a pointer of 0.</param>
/// <param name="Edge">Which edge of an edge list is meant, from 1, or 0 for the whole entity.</param>
/// <param name="Matrix">A pointer to the matrix that an assembly places it with, or 0.</param>
internal readonly record struct IgesPart(IgesEntity? Entity, int Edge = 0, int Matrix = 0);
