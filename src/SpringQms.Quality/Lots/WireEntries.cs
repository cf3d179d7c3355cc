using SpringQms.Calculations.Process;
using SpringQms.Quality.Cards;

namespace SpringQms.Quality.Lots;

/// <summary>Another lot of wire went into the lot.</summary>
/// <param name="WireLot">Its number.</param>
[StoredAs("WireAdded")]
public sealed record WireAdded(string WireLot) : LotEntry;

/// <summary>How the certificate of one of a lot's wire lots suits the card.</summary>
/// <param name="WireLot">The wire lot's number.</param>
/// <param name="Fit">The result, with the settings for this wire.</param>
public sealed record WireLotFit(string WireLot, WireFit Fit);

/// <summary>The wire's certificate was checked against the card.</summary>
/// <param name="Fit">The result, with the settings for this wire.</param>
[StoredAs("WireJudged")]
public sealed record WireJudged(WireFit Fit) : LotEntry
{
    /// <summary>The wire lot. Before release 0.3.0 a lot had only one, and this was not stored.</summary>
    public string? WireLot { get; init; }

    /// <summary>When the certificate or the receipt last changed. Release 0.2.0 did not store it.</summary>
    public DateTimeOffset? CertifiedAt { get; init; }

    internal static WireJudged Of(JudgeWire due, CardContent card) =>
        new(card.FitOf(due.Wire)!) { WireLot = due.Wire.Number, CertifiedAt = due.Certified.At };

    internal bool IsOf(Stamp certificate) =>
        CertifiedAt is null ? certificate.At <= Stamp.At : certificate.At == CertifiedAt;
}

/// <summary>The certificate of one of the lot's wire lots was withdrawn, and so was its judgement.</summary>
/// <param name="WireLot">The wire lot's number.</param>
[StoredAs("WireJudgementWithdrawn")]
public sealed record WireJudgementWithdrawn(string WireLot) : LotEntry;
