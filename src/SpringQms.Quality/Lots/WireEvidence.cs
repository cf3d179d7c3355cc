using SpringQms.Calculations.Results;
using SpringQms.Quality.Ledger;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Lots;

/// <summary>
/// Wire fails by its certificate, by a report on it and by its rejection. A concession covers what had been found when
/// its report was raised, and nothing that is found later.
/// </summary>
internal sealed class WireEvidence(LotHistory history)
{
    /// <summary>
    /// The wire lots with a certificate that has not been held against the lot's card since it, or the wire's receipt,
    /// last changed.
    /// </summary>
    public IEnumerable<(WireLot Wire, Stamp Changed)> Unjudged() =>
        from number in history.Lot.WireLots
        let changed = LastChangeOfPapers(history.Sources.StreamOf(WireLot.IdOf(number)))
        where changed is not null && !(JudgementOf(number) is { } judged && judged.IsOf(changed))
        let wire = history.Sources.WireOf(number)!
        where wire.Certificate is not null
        select (wire, changed);

    /// <summary>The wire lots that the lot still has a judgement of, although their certificate is withdrawn.</summary>
    public IEnumerable<string> JudgedByWithdrawnCertificate() =>
        from judged in history.Lot.FitsByWire
        let entries = history.Sources.StreamOf(WireLot.IdOf(judged.WireLot))
        where entries.LastOrDefault(one => one is CertificateRecorded or CertificateWithdrawn) is CertificateWithdrawn
        select judged.WireLot;

    /// <summary>Whether a judgement of wire has been withdrawn since a person last wrote to the lot.</summary>
    public bool HasJustLostCertificate() =>
        history
            .Entries.Reverse()
            .TakeWhile(entry => entry.Stamp.By == Author.System)
            .Any(entry => entry is WireJudgementWithdrawn);

    /// <summary>What stands against the wire of some springs without a concession.</summary>
    public IEnumerable<Failure> Unanswered(Pedigree pedigree) =>
        (
            from use in pedigree.Wires
            from failed in FailuresOf(use.Number)
            where !(use.ConcededAt >= failed.Since)
            select failed.Failure
        ).DistinctBy(failure => failure.Source);

    public string? ConcessionOn(Pedigree pedigree) =>
        pedigree
            .Wires.Where(use => FailuresOf(use.Number).Any(failed => use.ConcededAt >= failed.Since))
            .Select(use => use.Concession)
            .LastOrDefault();

    public IEnumerable<Fault> Obstacles(Pedigree pedigree)
    {
        var unjudged =
            from number in Unjudged().Select(pending => pending.Wire.Number).Concat(JudgedByWithdrawnCertificate())
            where pedigree.Wires.Any(use => LotWireFold.IsSame(use.Number, number))
            select Translate(
                $"The certificate of wire lot {number} has changed, and is being checked. Try again shortly."
            );
        var causes = Unanswered(pedigree).Select(Describe).Concat(unjudged);
        return causes.Select(cause => new Fault(RuleCodes.WireUnsuitable, null, cause));
    }

    private static Stamp? LastChangeOfPapers(IReadOnlyList<Entry> entries) =>
        entries
            .LastOrDefault(entry =>
                entry is CertificateRecorded or WireReceived or WireReceiptCorrected
                || (entry is WireEntryWithdrawn withdrawn && entries[withdrawn.EntryVersion - 1] is WireReceived)
            )
            ?.Stamp;

    private static Text Describe(Failure failure) =>
        failure.Report.Origin == ReportOrigin.WireCertificate
            ? Translate(
                $"By its certificate or its receipt, wire lot {failure.Report.WireLot!} does not suit the "
                    + $"card. If either is wrong, or the lot names the wrong wire, correct it. Otherwise raise a "
                    + $"report on the wire."
            )
            : Translate(
                $"Wire lot {failure.Report.WireLot!} has been rejected, or a report on it is open. Its springs "
                    + $"need a concession, unless the wire is accepted again."
            );

    private WireJudged? JudgementOf(string number) =>
        history.Lot.FitOf(number) is null
            ? null
            : history
                .Entries.OfType<WireJudged>()
                .Last(judged => judged.WireLot is null || LotWireFold.IsSame(judged.WireLot, number));

    private IEnumerable<(DateTimeOffset Since, Failure Failure)> FailuresOf(string number)
    {
        if (JudgementOf(number) is { Fit.Verdict: Verdict.Fail } judged)
        {
            var failure = Failure.Of(judged.Stamp, ReportOrigin.WireCertificate, draft =>
                draft with
                {
                    Findings = judged.Fit.Checks.Failures(),
                    WireLot = number,
                }
            );
            yield return (judged.CertifiedAt ?? judged.Stamp.At, failure);
        }

        if (history.Sources.WireOf(number) is { Doubted: { } doubted } wire)
        {
            var failure = Failure.Of(doubted, ReportOrigin.WireRejection, draft =>
                draft with
                {
                    Characteristics = [Nonconformance.Wire],
                    FollowsRejection = wire.Status == WireStatus.Rejected ? true : null,
                    WireLot = number,
                }
            );
            yield return (doubted.At, failure);
        }
    }
}
