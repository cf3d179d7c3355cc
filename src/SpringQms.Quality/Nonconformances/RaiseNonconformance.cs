using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Raises a report by hand. Against a lot it holds that lot, even a released one; against a part it keeps a new card
/// from approval.
/// </summary>
/// <param name="Description">What is wrong.</param>
/// <param name="Lot">The lot. Exactly one of this and the part's number is required.</param>
/// <param name="PartNumber">The part.</param>
/// <param name="Quantity">The springs affected; for a lot, all of it unless stated.</param>
public sealed record RaiseNonconformance(
    string Description,
    string? Lot = null,
    string? PartNumber = null,
    int? Quantity = null
) : Command<Nonconformance>
{
    /// <summary>
    /// For a lot, the characteristics that it is about, or "wire". A concession on the report then covers them.
    /// </summary>
    public IReadOnlyList<string>? Characteristics { get; init; }

    /// <summary>If given, the command is refused if the lot or the part has changed since this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    /// <summary>What a report on the lot may name.</summary>
    public static IReadOnlyList<string> SubjectsOf(Lot lot) =>
        [.. lot.Opening.Toleranced, .. PlanLine.Attributes, Nonconformance.Wire];

    internal override async Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        (Lot, PartNumber) switch
        {
            ({ } lot, null) => await RaiseOnLotAsync(lot, context),
            (null, { } part) => await RaiseOnPartAsync(part, context),
            _ => new Fault(InputCodes.Required, "lot", Translate("give exactly one of lot and partNumber")),
        };

    /// <summary>
    /// Returns a draft in place of an event, since a report gets its number only when it is appended.
    /// </summary>
    /// <param name="history">The events of the lot, or of the part if the report is not about a lot.</param>
    internal Result<ReportDraft> Decide(Lot? lot, IReadOnlyList<Entry> history, Actor actor)
    {
        FaultList faults = [.. VersionRule.Conflicts(history, Version)];
        faults.Reason(Description, "description");
        if (Quantity < 1 || Quantity > lot?.Quantity)
        {
            faults.Add(InputCodes.OutOfRange, "quantity", Translate("must be at least 1 and at most the lot"));
        }

        faults.AddRange(WrongSubjects(lot));
        var draft = new ReportDraft(ReportOrigin.Person, actor.Name)
        {
            Description = Description,
            Quantity = Quantity,
            Characteristics = Characteristics is [_, ..] ? [.. Characteristics.Distinct()] : null,
        };
        return faults.Count > 0 ? faults : draft;
    }

    private async Task<Result<Nonconformance>> RaiseOnLotAsync(string number, CommandContext context)
    {
        var opened = await context.Work.OpenLotAsync(number);
        var draft = opened.Then(writer => Decide(writer.Lot, writer.Entries, context.Actor));
        if (!draft.IsAccepted)
        {
            return new(draft.Faults);
        }

        return await opened.Value!.HoldAsync(draft.Value, context.Author);
    }

    private async Task<Result<Nonconformance>> RaiseOnPartAsync(string number, CommandContext context)
    {
        var history = (await context.Work.OpenAsync(Part.IdOf(number))).Entries;
        if (history.Fold<Part>() is not { } part)
        {
            return PartRefusals.NotFound(number);
        }

        var draft = Decide(lot: null, history, context.Actor);
        if (!draft.IsAccepted)
        {
            return new(draft.Faults);
        }

        return await context.Work.RaiseReportAsync(draft.Value, part.Number, part.Revision, context.Author);
    }

    private IEnumerable<Fault> WrongSubjects(Lot? lot)
    {
        if (Characteristics is null or [])
        {
            return [];
        }

        if (lot is null)
        {
            return [new(InputCodes.OutOfRange, "characteristics", Translate("can be named only for a lot"))];
        }

        var known = SubjectsOf(lot);
        var unknown = Characteristics
            .Except(known)
            .Take(1)
            .Select(key => Refusals.NoneOf("characteristics", key, known));
        return Characteristics.Contains(Nonconformance.Wire)
            ? unknown.Concat(DecisionRule.PartOfWire(lot, Quantity))
            : unknown;
    }
}
