using Batten.Benchmarks;
using BenchmarkDotNet.Attributes;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Filters;
using BenchmarkDotNet.Jobs;
using BenchmarkDotNet.Running;
using BenchmarkDotNet.Toolchains.InProcess.Emit;
using Perfolizer.Horology;
using Perfolizer.Mathematics.OutlierDetection;

// One process for all, so that Batten and its peers meet the same machine.
var job = Job.Default
    .WithToolchain(InProcessEmitToolchain.Instance)
    .WithIterationTime(TimeInterval.FromMilliseconds(40))
    .WithWarmupCount(2)
    .WithIterationCount(10)
    .WithOutlierMode(OutlierMode.DontRemove)
    .WithEvaluateOverhead(false);

// A shared host is slow for seconds at a time. In rounds, Batten and its peers take turns, and each meets its quick spells.
// The classes that set their own number of iterations are too long for that.
var config = DefaultConfig.Instance
    .AddJob(job.WithId("round 1")).AddJob(job.WithId("round 2")).AddJob(job.WithId("round 3"))
    .WithOrderer(new RoundByRound())
    .AddFilter(new SimpleFilter(benchmark =>
        benchmark.Job.Id == "round 1" || !benchmark.Descriptor.Type.IsDefined(typeof(IterationCountAttribute), inherit: false)));
var summaries = BenchmarkSwitcher.FromAssembly(typeof(Workload).Assembly).Run(args, config).ToList();

summaries.ForEach(summary => RatioTable.Write(summary, Console.Out));
return summaries.Any(
    summary => summary.HasCriticalValidationErrors || summary.Reports.Any(report => report.ResultStatistics is null)) ? 1 : 0;
