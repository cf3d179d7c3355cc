namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Records whether a completed action worked. It is checked once, not by its owner, even after the report is closed.
/// </summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="IsEffective">Whether it worked.</param>
/// <param name="Result">What shows it.</param>
public sealed record VerifyAction(string Number, int Action, bool IsEffective, string Result) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    public static bool IsDue(CorrectiveAction action) => action is { Completion: not null, Verification: null };

    internal override Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        context.WriteToReportAsync(this, (report, _) => Decide(report, context.Actor), evenIfClosed: true);

    internal EventsOrFaults Decide(Nonconformance report, Actor actor) =>
        ActionRule.Verify(report.Actions, new(Action, IsEffective, Result), actor);
}
