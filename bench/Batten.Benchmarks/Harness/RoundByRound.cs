using System.Collections.Immutable;
using BenchmarkDotNet.Configs;
using BenchmarkDotNet.Order;
using BenchmarkDotNet.Running;

namespace Batten.Benchmarks;

/// <summary>Runs all of a class once for each job in turn, and within a job the contenders of a workload together.</summary>
internal sealed class RoundByRound : DefaultOrderer
{
    public override IEnumerable<BenchmarkCase> GetExecutionOrder(
        ImmutableArray<BenchmarkCase> benchmarkCases, IEnumerable<BenchmarkLogicalGroupRule>? order = null) =>
        base.GetExecutionOrder(benchmarkCases, [BenchmarkLogicalGroupRule.ByJob, BenchmarkLogicalGroupRule.ByParams]);
}
