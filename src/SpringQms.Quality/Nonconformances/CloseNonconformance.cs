using SpringQms.Quality.Lots;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Store;
using SpringQms.Quality.Users;

namespace SpringQms.Quality.Nonconformances;

/// <summary>Closes a report whose quantities add up and whose actions are completed, and lifts its hold.</summary>
/// <param name="Decision">What is done about it, with all its springs. It is left out if they have been disposed of by quantity.</param>
/// <param name="Reason">Why.</param>
public sealed record CloseNonconformance(string Number, Decision? Decision, string Reason) : ReportCommand(Number)
{
    internal override IReadOnlyList<Role> AllowedRoles => [Role.Approver];

    internal override Task<ReportEntry> DecideAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        var faults = request.Faults;
        faults.Reason(Reason);
        if (report.Disposal is not { } disposal)
        {
            if (Decision is null)
            {
                faults.Missing("decision");
            }

            DemandConcession([Decision], report, request);
        }
        else if (disposal.Dispositions.Sum(part => part.Quantity) is var disposed && disposed != disposal.Quantity)
        {
            faults.Refuse(
                RuleCodes.QuantitiesDiffer,
                Translate($"Only {disposed} of {disposal.Quantity} springs are disposed of.")
            );
        }
        else if (Decision is not null && disposal.Dispositions.Any(part => part.Decision != Decision))
        {
            faults.Add(
                RuleCodes.QuantitiesDiffer,
                "decision",
                Translate("differs from the dispositions by quantity; leave it out")
            );
        }

        if (
            report
                .Actions.Where(action => action.Completion is null)
                .Select(action => action.Assignment.Action)
                .ToList()
            is [_, ..] open
        )
        {
            var numbers = string.Join(", ", open);
            faults.Refuse(RuleCodes.OpenAction, Translate($"These corrective actions are open: {numbers}."));
        }

        return Task.FromResult<ReportEntry>(new ReportClosed(Decision, Reason));
    }

    internal override async Task FollowAsync(Nonconformance report, LotWriter? lot, Request request)
    {
        (await PartWriter.OpenAsync(request.Work, report.PartId)).Append(
            new NonconformanceClosed(report.Number, Decision, Reason),
            request.Author
        );
        if (lot is null)
        {
            return;
        }

        var removed = report
            .Dispositions.Where(part =>
                part.Decision is Nonconformances.Decision.Scrap or Nonconformances.Decision.ReturnToSupplier
            )
            .Sum(part => part.Quantity);

        // Rework is proved on what failed; where no measured size did, on everything.
        var failed = lot.Lot.Opening.Toleranced.Intersect(report.Findings.Select(finding => finding.Key)).ToList();
        var reworked =
            !report.Dispositions.Any(part => part.Decision == Nonconformances.Decision.Rework) ? []
            : failed is [] ? lot.Lot.Opening.Toleranced
            : failed;
        await lot.AppendAsync(
            new HoldLifted(report.Number, removed, reworked, report.Disposal?.LotVersion ?? lot.Lot.Updated.Version),
            request.Author
        );
    }
}
