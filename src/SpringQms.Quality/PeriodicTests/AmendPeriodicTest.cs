namespace SpringQms.Quality.PeriodicTests;

/// <summary>Corrects a periodic test, or takes it out of use. The doubt that a failure has cast stays.</summary>
/// <param name="Name">The test's name.</param>
/// <param name="Details">All of them, in place of those stated before.</param>
/// <param name="Reason">Why.</param>
public sealed record AmendPeriodicTest(string Name, TestDetails Details, string Reason) : StreamCommand<PeriodicTest>
{
    /// <summary>Whether it is out of use from now on. If this is left out, it stays as it is.</summary>
    public bool? IsRetired { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Engineering;

    internal override async Task<Result<PeriodicTest>> HandleAsync(CommandContext context)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        var details = await new TestCoverage(context.Work.Session, context.Work.Cancellation).CheckedAsync(
            Details,
            faults
        );
        var checkedOne = this with { Details = details };
        return faults.Count > 0
            ? faults
            : await context.WriteToTestAsync(Name, Version, (test, _) => checkedOne.Decide(test, context.Actor));
    }

    internal EventsOrFaults Decide(PeriodicTest test, Actor actor)
    {
        var faults = new FaultList();
        if (test.Last is not null && Details.Scope != test.Details.Scope)
        {
            var cause = Translate(
                "this test has results, so the springs that it covers cannot be changed; take it out of "
                    + "use, and define another test"
            );
            faults.Add(InputCodes.Contradiction, "details.scope", cause);
        }

        if (test.Results is not [] && !actor.Roles.Contains(Role.Approver))
        {
            faults.Refuse(RuleCodes.Forbidden, Translate("Once a test has results, only an approver may change it."));
        }
        else if (
            IsRetired == true
            && !test.IsRetired
            && test.Last is { Passed: false } failure
            && failure.Stamp.By == actor.Name
        )
        {
            faults.Refuse(
                RuleCodes.OwnWork,
                Translate("You recorded this test's failure, so another approver must take the test out of use.")
            );
        }

        return faults.OrElse(new PeriodicTestAmended(Details, IsRetired ?? test.IsRetired, Reason));
    }
}
