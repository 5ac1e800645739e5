using System.Runtime.InteropServices;

namespace Batten;

/// <summary>
/// A surface as polynomials in the power basis: a record for each pair of pieces, built when it is first needed.
/// </summary>
/// <remarks>Threads that race to build a record or a line build equal ones, so it does not matter whose is kept.</remarks>
internal readonly struct PatchTable
{
    public readonly PieceTable U, V;

    private readonly ControlNet net;
    private readonly Homogeneous[]?[] records;

    // A patch that is left to de Boor's algorithm has no record, so the kernels need one test for both cases.
    private readonly bool[] refused;
    private readonly Evaluator?[] rows, columns;

    public PatchTable(ControlNet net)
    {
        (this.net, U, V) = (net, new PieceTable(net.KnotsU), new PieceTable(net.KnotsV));
        records = new Homogeneous[checked(U.Count * V.Count)][];
        refused = new bool[records.Length];
        (rows, columns) = (new Evaluator[net.CountU], new Evaluator[net.CountV]);
    }

    /// <summary>The index of the record of two pieces that the tables gave.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public nuint IndexOf(nuint pieceU, nuint pieceV) => pieceU * (uint)V.Count + pieceV;

    /// <summary>The record at an index, if it has been built.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous[]? Built(nuint index) => Unsafe.Add(ref MemoryMarshal.GetArrayDataReference(records), index);

    /// <summary>The record of two pieces, or null where Horner's rule is not accurate enough.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public Homogeneous[]? RecordOf(nuint pieceU, nuint pieceV) => Built(IndexOf(pieceU, pieceV)) ?? Build(pieceU, pieceV);

    /// <summary>The curve of one line of the net.</summary>
    public Evaluator LineOf(SurfaceDirection along, int index)
    {
        ref var line = ref (along == SurfaceDirection.U ? columns : rows)[index];
        if (line is null)
            Volatile.Write(ref line, new Evaluator(net.PolygonOf(along, index)));
        return line;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private Homogeneous[]? Build(nuint pieceU, nuint pieceV)
    {
        nuint index = IndexOf(pieceU, pieceV);
        if (refused[index])
            return null;

        var record = PatchExpansion.Record(net, U.PartOf(pieceU), V.PartOf(pieceV));
        refused[index] = record is null;
        Volatile.Write(ref records[index], record);
        return record;
    }
}
