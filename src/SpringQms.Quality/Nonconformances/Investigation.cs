using SpringQms.Calculations.Input;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>
/// Says what is done with a report's springs, in place of anything said before. To keep them as they are takes an APPROVER who did not raise it.
/// </summary>
/// <param name="Dispositions">They may cover fewer than the affected springs for now, but not more.</param>
/// <param name="Quantity">The springs that are affected, if sorting has shown it to differ from the report's figure.</param>
public sealed record DisposeSprings(string Number, IReadOnlyList<Disposition> Dispositions, int? Quantity = null)
    : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        var faults = request.Faults;
        var affected = Quantity ?? report.Quantity;
        var fewest = Math.Max(1, report.Findings.Select(finding => finding.Sample).OfType<int>().Distinct().Count());
        var most = lot?.Lot.Opening.Quantity ?? int.MaxValue;
        if (affected is null || Dispositions.Count == 0)
        {
            faults.Missing(affected is null ? "quantity" : "dispositions");
        }
        else if (Quantity < Math.Min(fewest, most) || Quantity > most)
        {
            faults.Add(
                InputCodes.OutOfRange,
                "quantity",
                Translate("must be at least the failed samples and at most the lot")
            );
        }
        else if (
            Dispositions.Any(part => part.Quantity < 1)
            || Dispositions.Sum(part => (long)part.Quantity) > affected
        )
        {
            faults.Add(
                RuleCodes.QuantitiesDiffer,
                "dispositions",
                Translate($"each is at least 1, and together at most {affected}")
            );
        }

        if (Dispositions.DistinctBy(part => part.Decision).Count() < Dispositions.Count)
        {
            faults.Add(InputCodes.Duplicate, "dispositions", Translate("a decision is given twice"));
        }

        DemandConcession(Dispositions.Select(part => (Decision?)part.Decision), report, request);
        return Task.FromResult<ReportEntry>(new SpringsDisposed(affected ?? 0, Dispositions, lot?.Lot.Updated.Version));
    }
}

/// <summary>Records a report's cause, in place of any recorded before.</summary>
/// <param name="Category">Where it came from.</param>
/// <param name="Description">What happened.</param>
public sealed record RecordCause(string Number, CauseCategory Category, string Description) : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        request.Faults.Reason(Description, "description");
        return Task.FromResult<ReportEntry>(new CauseFound(Category, Description));
    }
}

/// <summary>Assigns a corrective action. The report cannot close until it is completed.</summary>
/// <param name="Description">What is to be done.</param>
/// <param name="Owner">The name of a technologist, inspector or approver.</param>
/// <param name="DueOn">By when.</param>
public sealed record AssignAction(string Number, string Description, string Owner, DateOnly DueOn)
    : ReportCommand(Number)
{
    internal override async Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        var (work, _, _, faults) = request;
        faults.Reason(Description, "description");
        var owner = await work.Session.LoadAsync<User>(User.IdOf(Owner), work.Cancellation);
        if (owner is not { IsEnabled: true } || !owner.Roles.Any(Roles.Operating.Contains))
        {
            faults.Add(
                Refusals.NotFound(
                    "owner",
                    Translate("technologist, inspector or approver", context: "what was not found"),
                    Owner
                )
            );
        }

        if (DueOn < work.Today.AddDays(-1))
        {
            faults.Add(InputCodes.OutOfRange, "dueOn", Translate("must not lie in the past"));
        }

        return new ActionAssigned(report.Actions.Count + 1, Description, owner?.Name ?? "", DueOn);
    }
}

/// <summary>Completes a corrective action. For its owner or an APPROVER.</summary>
/// <param name="Action">Its number within the report.</param>
/// <param name="Result">What was done.</param>
public sealed record CompleteAction(string Number, int Action, string Result) : ReportCommand(Number)
{
    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        request.Faults.Reason(Result, "result");
        if (report.Actions.ElementAtOrDefault(Action - 1) is not { Completion: null, Assignment.Owner: var owner })
        {
            request.Faults.Add(RuleCodes.NotFound, "action", Translate($"the report has no open action {Action}"));
        }
        else if (owner != request.Actor.Name && request.Actor.Lacks([Role.Approver]) is { } forbidden)
        {
            request.Faults.Add(forbidden);
        }

        return Task.FromResult<ReportEntry>(new ActionCompleted(Action, Result));
    }
}
