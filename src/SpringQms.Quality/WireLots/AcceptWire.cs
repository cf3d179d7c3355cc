using SpringQms.Calculations.Results;

namespace SpringQms.Quality.WireLots;

/// <summary>
/// Accepts a wire lot. Wire that has failed a check, or was reported or rejected, takes an APPROVER or a
/// QUALITY_MANAGER who neither reported nor rejected it.
/// </summary>
/// <param name="Reason">Why; required if the wire is in doubt, or if any of its checks has not passed.</param>
public sealed record AcceptWire(string? Reason = null) : WireCommand
{
    /// <summary>
    /// True if its reports and its rejection were the plant's own mistake, and so do not count against the supplier.
    /// </summary>
    public bool? WasMistake { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.QualityControl;

    internal override Task<Result<WireLot>> HandleAsync(CommandContext context) =>
        context.WriteToWireAsync(this, wire => Decide(wire, context.Actor));

    internal EventsOrFaults Decide(WireLot wire, Actor actor)
    {
        var unmet = wire.Checks.Where(check => check.Outcome != Outcome.Pass).ToList();
        Text[] findings = [.. unmet.Select(check => check.Finding)];
        var hasFailed = unmet.Exists(check => check.Outcome == Outcome.Fail);

        var faults = new FaultList();
        faults.Reason(Reason, required: wire.Doubted is not null && findings is []);
        if (findings is [_, ..] && string.IsNullOrWhiteSpace(Reason))
        {
            var cause = Translate($"say why the wire is accepted in spite of this: {Text.Join(" ", findings)}");
            faults.Add(InputCodes.Required, "reason", cause);
        }

        if (WasMistake == true && hasFailed)
        {
            var cause = Translate("a check of this wire still fails; correct or withdraw the wrong entry first");
            faults.Add(InputCodes.Contradiction, "wasMistake", cause);
        }

        faults.AddRange(Obstacles(wire, hasFailed, actor));
        var wasMistake = wire.Doubted is null ? null : WasMistake;
        return faults.OrElse(new WireAccepted(Reason, findings) { WasMistake = wasMistake });
    }

    private static IEnumerable<Fault> Obstacles(WireLot wire, bool hasFailed, Actor actor)
    {
        Entry[] objections = [.. wire.Reports ?? [], .. wire.Rejections ?? []];
        if (wire.Status == WireStatus.Accepted)
        {
            yield return Refusals.OutOfOrder(Translate($"Wire lot {wire.Number} is already accepted."));
        }
        else if ((hasFailed || objections is [_, ..]) && !actor.HasAny(Roles.Deciding))
        {
            var cause = Translate(
                $"Wire lot {wire.Number} is in doubt, so only an approver or a quality manager may accept it."
            );
            yield return new(RuleCodes.Forbidden, null, cause);
        }
        else if (objections.Any(objection => objection.Stamp.By == actor.Name))
        {
            var cause = Translate(
                $"You reported or rejected wire lot {wire.Number}; another approver or quality manager must accept it."
            );
            yield return new(RuleCodes.OwnWork, null, cause);
        }
    }
}
