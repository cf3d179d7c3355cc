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

    /// <summary>For a report on "wire", the wire lot; all the lot's wire unless stated.</summary>
    public string? WireLot { get; init; }

    /// <summary>For a lot, the place of the springs that it is about; all the lot's stock unless stated.</summary>
    public Whereabouts? Place { get; init; }

    /// <summary>If given, the command is refused if the lot or the part has changed since this version.</summary>
    public int? Version { get; init; }

    internal override IReadOnlyList<Role> AllowedRoles => Roles.Reporting;

    /// <summary>What a report on the lot may name.</summary>
    public static IReadOnlyList<string> SubjectsOf(Lot lot) => [.. lot.JudgedKeys(), Nonconformance.Wire];

    internal override async Task<Result<Nonconformance>> HandleAsync(CommandContext context) =>
        (Lot, PartNumber) switch
        {
            ({ } lot, null) => await RaiseOnLotAsync(lot, context),
            (null, { } part) => await RaiseOnPartAsync(part, context),
            _ => new Fault(InputCodes.Required, "lot", Translate("name either a lot or a part, but not both")),
        };

    /// <summary>
    /// Returns a draft in place of an event, since a report gets its number only when it is appended.
    /// </summary>
    /// <param name="entries">The events of the lot, or of the part if the report is not about a lot.</param>
    internal Result<ReportDraft> Decide(LotHistory? history, IReadOnlyList<Entry> entries, Actor actor)
    {
        var lot = history?.Lot;
        FaultList faults =
        [
            .. OperatorRule.OfReport(isOnLot: lot is not null, Quantity, actor),
            .. lot is null ? [] : LotChangeRule.Obstacles(lot),
            .. VersionRule.Conflicts(entries, Version),
        ];
        faults.Reason(Description, "description");
        if (Quantity is { } stated && history is not null)
        {
            faults.AddRange(LedgerRule.Beyond(history.Lot.Quantity, stated, history));
        }
        else if (Quantity < 1)
        {
            faults.Add(InputCodes.OutOfRange, "quantity", Translate("must be at least 1"));
        }

        var inPlace = Place is null || history is null ? (int?)null : LedgerRule.AtHand(history.Stock, Place);
        var springs = Quantity ?? inPlace;
        faults.AddRange(inPlace is { } there ? LedgerRule.Beyond(there, Quantity ?? there, history!) : []);
        faults.AddRange(WrongSubjects(lot, springs));
        var wire = lot?.WireLots.FirstOrDefault(own => WireLot is not null && LotWireFold.IsSame(own, WireLot));
        if (WireLot is not null && (wire is null || Characteristics?.Contains(Nonconformance.Wire) != true))
        {
            var cause = Translate(
                "name a wire lot only in a report about the wire, and choose one that this lot was made of"
            );
            faults.Add(InputCodes.OutOfRange, "wireLot", cause);
        }

        var draft = new ReportDraft(ReportOrigin.Person, actor.Name)
        {
            Description = Description,
            Quantity = springs,
            Characteristics = Characteristics is [_, ..] ? [.. Characteristics.Distinct()] : null,
            WireLot = wire,
            Place = inPlace is null ? null : Place,
        };
        return faults.Count > 0 ? faults : draft;
    }

    private async Task<Result<Nonconformance>> RaiseOnLotAsync(string number, CommandContext context)
    {
        var opened = await context.Work.OpenLotAsync(number);
        if (opened.Value is not { } writer)
        {
            return new(opened.Faults);
        }

        var draft = Decide(await writer.LoadHistoryAsync(), writer.Entries, context.Actor);
        if (!draft.IsAccepted)
        {
            return new(draft.Faults);
        }

        var report = await writer.HoldAsync(draft.Value, context.Author);
        await writer.DoubtShipmentsAsync(report.Origin, report.Number, context.Author);
        await writer.ReviewAsync(report.Raised);
        return report;
    }

    private async Task<Result<Nonconformance>> RaiseOnPartAsync(string number, CommandContext context)
    {
        var history = (await context.Work.OpenAsync(Part.IdOf(number))).Entries;
        if (history.Fold<Part>() is not { } part)
        {
            return PartRefusals.NotFound(number);
        }

        var draft = Decide(history: null, history, context.Actor);
        if (!draft.IsAccepted)
        {
            return new(draft.Faults);
        }

        return await context.Work.RaiseReportAsync(draft.Value, part.Number, part.Revision, context.Author);
    }

    private IEnumerable<Fault> WrongSubjects(Lot? lot, int? springs)
    {
        if (Characteristics is null or [])
        {
            return [];
        }

        if (lot is null)
        {
            return [new(InputCodes.OutOfRange, "characteristics", Translate("can be named only in a report on a lot"))];
        }

        var known = SubjectsOf(lot);
        var unknown = Characteristics
            .Except(known)
            .Take(1)
            .Select(key => Refusals.NoneOf("characteristics", key, known));
        return Characteristics.Contains(Nonconformance.Wire)
            ? unknown.Concat(DecisionRule.PartOfWire(lot, springs))
            : unknown;
    }
}
