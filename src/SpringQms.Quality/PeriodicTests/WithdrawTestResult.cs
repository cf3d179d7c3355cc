using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.PeriodicTests;

/// <summary>
/// Withdraws a result of a periodic test that was a wrong entry. The doubt that a failure cast ends, and lots whose
/// release only a pass allowed come into doubt.
/// </summary>
/// <param name="Name">The test's name.</param>
/// <param name="EntryVersion">The result's version in the test's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawTestResult(string Name, int EntryVersion, string Reason) : StreamCommand<PeriodicTest>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<PeriodicTest>> HandleAsync(CommandContext context) =>
        context.WriteToTestAsync(Name, Version, (test, parts) => Decide(test, parts, context.Actor));

    internal EventsOrFaults Decide(PeriodicTest test, IReadOnlyList<CoveredPart> parts, Actor actor)
    {
        if (test.Standing.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is not { } wrong)
        {
            return Refusals.NoSuchEntry(
                Translate($"entry {EntryVersion} is not a result of this test, or has been withdrawn")
            );
        }

        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(CheckWithdrawalRule.Obstacles(wrong, actor));
        return faults.OrElse(
            new TestResultWithdrawn(test.Name, EntryVersion, Reason) { Parts = wrong.Passed ? parts : null }
        );
    }
}
