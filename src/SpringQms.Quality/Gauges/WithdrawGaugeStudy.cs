namespace SpringQms.Quality.Gauges;

/// <summary>Withdraws a study that was a wrong entry. Pages and customers' packs then leave it out.</summary>
/// <param name="Number">The gauge's number.</param>
/// <param name="EntryVersion">The study's version in the gauge's history.</param>
/// <param name="Reason">What was wrong.</param>
public sealed record WithdrawGaugeStudy(string Number, int EntryVersion, string Reason) : StreamCommand<Gauge>
{
    internal override IReadOnlyList<Role> AllowedRoles => Roles.Operating;

    internal override Task<Result<Gauge>> HandleAsync(CommandContext context) =>
        context.WriteToAsync<Gauge>(Gauge.IdOf(Number), Version, gauge => Decide(gauge, context.Actor));

    internal EventsOrFaults Decide(Gauge? gauge, Actor actor)
    {
        var faults = new FaultList();
        faults.Reason(Reason);
        faults.AddRange(gauge is null ? [Gauge.NotFound("number", Number)] : Obstacles(gauge, actor));
        return faults.OrElse(new GaugeStudyWithdrawn(EntryVersion, Reason));
    }

    private IEnumerable<Fault> Obstacles(Gauge gauge, Actor actor) =>
        gauge.Studies?.FirstOrDefault(one => one.Stamp.Version == EntryVersion) is { } wrong
            ? Refusals.AnothersEntry(wrong.Stamp, actor)
            :
            [
                Refusals.NoSuchEntry(
                    Translate($"entry {EntryVersion} is not a study of this gauge, or has been withdrawn")
                ),
            ];
}
