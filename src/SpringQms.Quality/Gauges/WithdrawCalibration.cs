using SpringQms.Quality.Traceability;

namespace SpringQms.Quality.Gauges;

/// <summary>
/// Withdraws a calibration that was a wrong entry. The readings that a failed one voided count again, and those that
/// only a passed one allowed become void.
/// </summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="EntryVersion">The calibration's version in the gauge's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawCalibration(string Number, int EntryVersion, string Reason) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<Gauge>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, gauge => Decide(gauge, context.Actor));

    internal EventsOrFaults Decide(Gauge? gauge, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(gauge is null ? [Gauge.NotFound("number", Number)] : Obstacles(gauge, actor));
        return faults.OrElse(new CalibrationWithdrawn(EntryVersion, Reason));
    }

    private IEnumerable<Fault> Obstacles(Gauge gauge, Actor actor) =>
        gauge.Calibrations.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is { } wrong
            ? CheckWithdrawalRule.Obstacles(wrong, actor)
            :
            [
                Refusals.NoSuchEntry(
                    Translate($"entry {EntryVersion} is not a calibration of this gauge, or has been withdrawn")
                ),
            ];
}
