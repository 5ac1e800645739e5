using System.Runtime.InteropServices;

namespace Batten;

/// <summary>Slots that never straddle a cache line, in an array that is read only through this class.</summary>
/// <remarks>
/// The runtime aligns arrays to 8 bytes only. A pinned one keeps its address, so it can skip a few bytes for good.
/// </remarks>
internal static class Aligned
{
    public static Homogeneous[] Allocate(int count) => GC.AllocateUninitializedArray<Homogeneous>(count + 1, pinned: true);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static unsafe ref Homogeneous First(Homogeneous[] array)
    {
        ref var start = ref MemoryMarshal.GetArrayDataReference(array);
        return ref Unsafe.AddByteOffset(ref start, -(nint)Unsafe.AsPointer(ref start) & (Unsafe.SizeOf<Homogeneous>() - 1));
    }

    public static Span<Homogeneous> SlotsOf(Homogeneous[] array) => MemoryMarshal.CreateSpan(ref First(array), array.Length - 1);
}
