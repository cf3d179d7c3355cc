namespace SpringQms.Quality.Lots;

/// <summary>
/// Withdraws a wrong test report, whose file is kept. If the plan needs one and no other is attached, the lot's release
/// lapses and its shipments come into doubt.
/// </summary>
/// <param name="EntryVersion">The version of the event that attached it.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawTestReport(int EntryVersion, string Reason) : LotCommand
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Lot>> HandleAsync(CommandContext context) =>
        context.WriteToLotAsync(this, history => Decide(history.Lot, context.Actor));

    internal EventsOrFaults Decide(Lot lot, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(
            lot.TestReports?.FirstOrDefault(report => report.Stamp.Version == EntryVersion) is { } wrong
                ? Refusals.AnothersEntry(wrong.Stamp, actor)
                :
                [
                    Refusals.NoSuchEntry(
                        Translate($"entry {EntryVersion} is not a test report of this lot, or has been withdrawn")
                    ),
                ]
        );
        return faults.OrElse(new TestReportWithdrawn(EntryVersion, Reason));
    }
}

/// <summary>A wrong test report no longer counts. Its file is kept.</summary>
/// <param name="EntryVersion">The version of the event that attached it.</param>
/// <param name="Reason">What was wrong.</param>
[StoredAs("TestReportWithdrawn")]
public sealed record TestReportWithdrawn(int EntryVersion, string Reason) : LotEntry, IWithdrawal;
