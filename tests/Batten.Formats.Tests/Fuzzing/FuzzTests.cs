using System.Globalization;
using System.IO.Compression;
using System.Text;
using Batten.Formats.Tests.Dxf;

namespace Batten.Formats.Tests.Fuzzing;

/// <summary>A damaged file gives a drawing that can be written, or our own error. <c>scripts/fuzz</c> is the long run.</summary>
public sealed class FuzzTests
{
    private const int Cases = 200;

    // A damaged count may ask for millions of copies within the real limits, and would only slow the run.
    private static readonly ReadOptions Modest = new() { MaxCurves = 5_000, MaxPoints = 200_000, Hatches = true };

    private const long MostBytesAllocated = 256 << 20;

    // A reader turns the kernel's refusals into warnings, and must not pass off a slip of its own as one.
    private const string RuntimeWords =
        "Specified arg|Index was|Sequence contains|Nullable object|a non-negative|cannot be greater|Parameter '|same key";

    // No measure of speed: it turns a hang into a failure that names its file.
    private static readonly TimeSpan Patience = TimeSpan.FromSeconds(30);

    private static readonly int FirstSeed =
        int.Parse(Environment.GetEnvironmentVariable("BATTEN_SEED") ?? "0", CultureInfo.InvariantCulture);

    public static TheoryData<string> Extensions => [".json", ".dxf", ".step", ".igs", ".svg", Samples.Table];

    [Theory]
    [MemberData(nameof(Extensions))]
    public async Task A_damaged_file_gives_a_result_or_our_own_error(string extension)
    {
        string[] samples = Samples.Of(extension);
        Dictionary<string, string> findings = [];
        int cases = Cases * Property.Effort, read = 0;
        for (int seed = FirstSeed; seed < FirstSeed + cases; seed++)
        {
            var random = new Random(seed);
            byte[] file = Damage(samples, extension, random);
            var trial = Task.Run(() => Try(file, extension, random), TestContext.Current.CancellationToken);
            try
            {
                read += await trial.WaitAsync(Patience, TestContext.Current.CancellationToken) ? 1 : 0;
            }
            catch (Exception failure) when (!findings.ContainsKey(KindOf(failure)))
            {
                findings[KindOf(failure)] = $"{Keep(file, $"{seed}{extension}")}: {failure}";
                if (!trial.IsCompleted)
                    break;
            }
            catch (Exception) when (trial.IsCompleted)
            {
                // One file for each kind of failure is enough.
            }
        }

        Assert.True(findings.Count == 0, string.Join("\n\n", findings.Values));
        Assert.InRange(read, cases / 10, cases - 1);
    }

    [Fact]
    public void The_sample_of_IGES_bodies_is_sound_before_it_is_damaged()
    {
        var drawing = Iges.Deck.Open(Samples.Iges(Samples.IgesBodyEntities));
        Assert.Equal((11, 3), (drawing.Bodies.Count, drawing.Bodies.Count(item => item.Body.IsClosed)));
    }

    private static byte[] Damage(string[] samples, string extension, Random random)
    {
        // The first sample is the richest.
        string Any() => samples[random.Next(2) * random.Next(samples.Length)];

        if (extension == ".igs" && random.Next(4) > 0)
        {
            string entities = random.Next(2) == 0 ? Samples.IgesEntities : Samples.IgesBodyEntities;
            return Encoding.Latin1.GetBytes(Samples.Iges(new Mutator(random, entities).Mutate(entities)));
        }

        var mutator = new Mutator(random, Any());
        string text = mutator.Mutate(Any());
        byte[]? encoded = (extension, random.Next(16)) switch
        {
            (_, 0) => Encoding.Unicode.GetBytes('\uFEFF' + text),
            (".dxf", < 6) => DxfSample.Binary(text, wide: random.Next(2) == 0),
            (".svg", 1) => Compress(Encoding.Latin1.GetBytes(text)),
            _ => null,
        };
        return encoded is null ? Encoding.Latin1.GetBytes(text) : random.Next(2) == 0 ? encoded : mutator.MutateBytes(encoded);
    }

    /// <summary>Says whether the file could be read.</summary>
    private static bool Try(byte[] file, string extension, Random random)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        Drawing? drawing = null;
        var refusal = Record.Exception(() =>
        {
            if (extension == Samples.Table)
                Assert.All(PointTable.Read(new MemoryStream(file)).Points.ToArray(), point => Assert.True(point.IsFinite));
            else
                drawing = DrawingFile.Read(
                    new MemoryStream(file), extension,
                        Modest with { Units = random.Next(4) == 0 ? LengthUnit.Micrometer : null });
        });
        IReadOnlyList<string> bodyWarnings = [];
        var failure = refusal ?? Record.Exception(() => bodyWarnings = drawing?.BodyWarnings ?? []);
        if (failure is not (null or DrawingFileException))
            throw new InvalidDataException("Reading broke.", failure);

        Assert.All(
            [failure?.Message ?? "", .. drawing?.Warnings ?? [], .. bodyWarnings],
            message => Assert.DoesNotMatch(RuntimeWords, message));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, MostBytesAllocated);
        if (drawing is not null)
            WriteAndReadBack(drawing, DrawingFormat.BuiltIn[random.Next(DrawingFormat.BuiltIn.Count)]);
        return refusal is null;
    }

    private static void WriteAndReadBack(Drawing drawing, DrawingFormat format)
    {
        byte[] written;
        try
        {
            written = Samples.Write(drawing, format);
        }
        catch (NotSupportedException) when (drawing is { Curves.Count: 0, Surfaces.Count: > 0 })
        {
            // A format without surfaces refuses to write an empty file in their place.
            return;
        }
        catch (InvalidOperationException refusal)
        {
            // A curve at the edge of the range of doubles may be beyond a format.
            Assert.DoesNotMatch(RuntimeWords, refusal.Message);
            return;
        }

        // A name that could not be decoded is warned of again.
        bool strict = !drawing.Curves.Any(item => (item.Name + item.Layer).Contains('\uFFFD'));
        var back = DrawingFile.Read(new MemoryStream(written), format.Name, new ReadOptions { Strict = strict });
        Assert.True(back.Curves.Count >= drawing.Curves.Count, $"{format} lost curves.");
        if (format.HoldsBodies && drawing.BodyTally.Bodies > 0)
            Assert.Equal(drawing.DeferredBodies.Salvage(_ => { }, default).Count, back.BodyTally.Bodies);
    }

    private static byte[] Compress(byte[] bytes)
    {
        using var packed = new MemoryStream();
        using (var packer = new GZipStream(packed, CompressionLevel.Fastest))
            packer.Write(bytes);
        return packed.ToArray();
    }

    private static string KindOf(Exception failure) =>
        string.Concat(failure.GetBaseException().Message.Where(char.IsAsciiLetterLower).Take(30))
        + failure.GetBaseException().StackTrace;

    private static string Keep(byte[] file, string name)
    {
        string path = Path.Combine(Directory.CreateDirectory(Path.Combine(Repository.Root, "artifacts", "fuzz")).FullName, name);
        File.WriteAllBytes(path, file);
        return path;
    }
}
