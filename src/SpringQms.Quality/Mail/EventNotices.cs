using Marten;
using SpringQms.Quality.Cards;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Families;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Parts;
using SpringQms.Quality.Routes;
using SpringQms.Quality.Trials;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Mail;

/// <summary>Which events people are told of, who is told, and in what words.</summary>
internal sealed class EventNotices(IQuerySession session, CancellationToken cancellation)
{
    public static bool MayTell(Entry entry) =>
        entry
            is LoadResultEvaluated
                or TrialWaived
                or NonconformanceClosed
                or CardReturned
                or TrialDemanded
                or RouteDrafted { Family: null }
                or ControlPlanDrafted { Family: null }
                or FamilyDrafted
                or FamilyJoined
                or LotHeld
                or WireReported
                or ShipmentsDoubted
                or ShipmentsJudged { Judgement: not ShipmentJudgement.Accept }
                or ActionAssigned
                or ComplaintOpened
                or TeamNamed;

    /// <summary>Null if nothing waits, as when the draft has been signed since the event.</summary>
    public async Task<Notice?> OfAsync(Entry entry)
    {
        var stream = entry.Stamp.Stream;
        var notice = entry switch
        {
            CardReturned returned => SignatureNotices.Returned(await LoadAsync<Part>(stream), entry, returned.Reason),
            TrialDemanded demand => SignatureNotices.Returned(await LoadAsync<Part>(stream), entry, demand.Reason),
            PartEntry => SignatureNotices.Of(await LoadAsync<Part>(stream)),
            RouteDrafted => SignatureNotices.Of(await LoadAsync<ProcessRoute>(stream)),
            ControlPlanDrafted => SignatureNotices.Of(await LoadAsync<ControlPlan>(stream)),
            FamilyEntry => SignatureNotices.Of(await LoadAsync<Family>(stream)),
            LotHeld held => Of(
                held,
                await LoadAsync<Lot>(stream),
                await LoadAsync<Nonconformance>(Nonconformance.IdOf(held.Report))
            ),
            WireReported reported => Of(reported, await LoadAsync<WireLot>(stream)),
            ShipmentsDoubted doubted => Of(doubted, await LoadAsync<Lot>(stream)),
            ShipmentsJudged judged => Of(judged, await LoadAsync<Lot>(stream)),
            ActionAssigned assigned => await session.LoadAsync<Complaint>(stream, cancellation) is { } complaint
                ? Of(assigned, complaint.Number, ComplaintNotices.Page)
                : Of(assigned, (await LoadAsync<Nonconformance>(stream)).Number, "/report"),
            ComplaintOpened => ComplaintNotices.Opened(await LoadAsync<Complaint>(stream)),
            TeamNamed => ComplaintNotices.TeamNamed(await LoadAsync<Complaint>(stream)),
            _ => null,
        };
        return notice is null ? null : await WithAuthorAsync(notice with { At = entry.Stamp.At }, entry.Stamp);
    }

    /// <summary>Adds the person whose entry led to the event, through any events that the program added.</summary>
    public async Task<Notice> WithAuthorAsync(Notice notice, Stamp stamp)
    {
        while (stamp.By == Author.System && await CauseOfAsync(stamp) is { } cause)
        {
            // A shipment comes to be beyond its permit by some later act, which need not be the shipper's.
            if (cause is SpringsShipped)
            {
                return notice;
            }

            stamp = cause.Stamp;
        }

        return notice with
        {
            Authors = [.. notice.Authors, stamp.By],
        };
    }

    private static Notice Of(LotHeld held, Lot lot, Nonconformance report) =>
        new(
            held.Stamp.Address,
            MailTopic.Holds,
            Translate($"Lot {lot.Number} of part {lot.Opening.PartNumber} is held by report {held.Report}"),
            Notice.PageOf("/report", held.Report)
        )
        {
            Detail = Quoted(report.Description, report.Findings.Select(finding => finding.Name)),
            Roles = Roles.QualityControl,
        };

    private static Notice Of(WireReported reported, WireLot wire) =>
        new(
            reported.Stamp.Address,
            MailTopic.Holds,
            Translate($"Wire lot {wire.Number} has a nonconformance report, and must be accepted or rejected"),
            Notice.PageOf("/wire-lot", wire.Number)
        )
        {
            Detail = Quoted(reported.Description, reported.Findings),
            Roles = Roles.QualityControl,
        };

    private static Notice Of(ShipmentsDoubted doubted, Lot lot) =>
        new(
            doubted.Stamp.Address,
            MailTopic.Recalls,
            Translate($"Shipped springs of lot {lot.Number}, part {lot.Opening.PartNumber}, are in doubt"),
            Notice.PageOf("/lot", lot.Number)
        )
        {
            Detail = Translate($"Springs concerned: {doubted.Quantity}. They wait for a decision."),
            Roles = Roles.Deciding,
        };

    private static Notice Of(ShipmentsJudged judged, Lot lot) =>
        new(
            judged.Stamp.Address,
            MailTopic.Recalls,
            judged.Judgement == ShipmentJudgement.Recall
                ? Translate($"Shipped springs of lot {lot.Number}, part {lot.Opening.PartNumber}, are recalled")
                : Translate(
                    $"The customer must be told of a doubt about lot {lot.Number}, part {lot.Opening.PartNumber}"
                ),
            Notice.PageOf("/lot", lot.Number)
        )
        {
            Detail = Text.Untranslated(judged.Reason),
            IsPressing = true,
            Roles = Roles.QualityControl,
        };

    private static Notice Of(ActionAssigned action, string number, string page) =>
        new(
            action.Stamp.Address,
            MailTopic.Actions,
            Translate($"You are given an action in {number}, due on {Notice.Day(action.DueOn)}"),
            Notice.PageOf(page, number)
        )
        {
            Detail = Text.Untranslated(action.Description),
            People = [action.Owner],
        };

    private static Text? Quoted(string? description, IEnumerable<Text> findings)
    {
        List<Text> lines =
        [
            .. description is null ? [] : new[] { Text.Untranslated(description) },
            .. findings.Distinct(),
        ];
        return lines is []
            ? null
            : new(string.Join('\n', lines.Select(line => line.En)), string.Join('\n', lines.Select(line => line.Ru)));
    }

    private async Task<Entry?> CauseOfAsync(Stamp stamp)
    {
        var stream = Stamp.StreamOf(stamp.Cause);
        return stream != "" && int.TryParse(stamp.Cause.AsSpan(stream.Length + 1), out var version)
            ? await session.ReadEntryAsync<Entry>(stream, version, cancellation)
            : null;
    }

    private async Task<T> LoadAsync<T>(string id)
        where T : class =>
        await session.LoadAsync<T>(id, cancellation) ?? throw new InvalidOperationException($"{id} has no row.");
}
