using SpringQms.Calculations.Input;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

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

    internal override IReadOnlyList<Role> AllowedRoles => [Role.Inspector, Role.Approver];

    /// <summary>What a report on the lot may name.</summary>
    public static IReadOnlyList<string> SubjectsOf(Lot lot) =>
        [.. lot.Opening.Toleranced, .. PlanLine.Attributes, Nonconformance.Wire];

    internal override string IdOf(Nonconformance result) => result.Id;

    internal override async Task<Result<Nonconformance>> RunAsync(CommandContext request)
    {
        var (work, actor, author, faults) = request;
        faults.Reason(Description, "description");
        if ((Lot, PartNumber) is (null, null) or (not null, not null))
        {
            return new Fault(InputCodes.Required, "lot", Translate("give exactly one of lot and partNumber"));
        }

        var lot = Lot is null ? null : await LotCommand.OpenAsync(request, Lot);
        var part = PartNumber is null ? null : await PartWriter.OpenAsync(work, Part.IdOf(PartNumber));
        if (part is { Part: null })
        {
            faults.Add(Refusals.NotFound("partNumber", Translate("part", context: "what was not found"), PartNumber!));
        }

        if (Quantity < 1 || Quantity > lot?.Lot.Quantity)
        {
            faults.Add(InputCodes.OutOfRange, "quantity", Translate("must be at least 1 and at most the lot"));
        }

        faults.AddRange(WrongSubjects(lot?.Lot));
        var draft = new ReportDraft(ReportOrigin.Person, actor.Name)
        {
            Description = Description,
            Quantity = Quantity,
            Characteristics = Characteristics is [_, ..] ? [.. Characteristics.Distinct()] : null,
        };
        if (faults.Count > 0)
        {
            return faults;
        }

        return lot is not null
            ? await lot.HoldAsync(draft, author)
            : await ReportWriter.RaiseAsync(work, part!.Part!.Number, draft, part.Part.Revision, author);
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
