using SpringQms.Quality.Lots;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Complaints;

/// <summary>Why a lot is proposed for containment. The closest link is first.</summary>
public enum SuspectLink
{
    /// <summary>The claim names it.</summary>
    Named,

    /// <summary>It is of the same wire lot.</summary>
    Wire,

    /// <summary>It was in the same furnace charge.</summary>
    Charge,

    /// <summary>It went through the same machine or subcontractor at about the same time.</summary>
    Machine,

    /// <summary>It is stock of the same part, and the lot complained of is not known.</summary>
    Part,
}

/// <summary>Something that a lot shares with those complained of.</summary>
/// <param name="Link">What it is.</param>
/// <param name="Name">Its number or name.</param>
public sealed record SharedSource(SuspectLink Link, string Name);

/// <summary>A lot that may have the same fault.</summary>
/// <param name="Lot">The lot.</param>
/// <param name="Shares">What it shares with those complained of, the closest link first.</param>
public sealed record SuspectLot(Lot Lot, IReadOnlyList<SharedSource> Shares);

/// <summary>What the trace proposes for a complaint's containment, less what the complaint holds already.</summary>
/// <param name="Lots">The lots that still have springs, here or with a customer; the closest first.</param>
/// <param name="WireLots">The wire lots complained of or used, and the others of their heats.</param>
/// <param name="CutShort">The sources that reached more lots than are listed. Their own pages list them all.</param>
public sealed record ContainmentProposal(
    IReadOnlyList<SuspectLot> Lots,
    IReadOnlyList<WireLot> WireLots,
    IReadOnlyList<SharedSource> CutShort
)
{
    /// <summary>A machine's lots count within so many days of a lot complained of. It is our rule.</summary>
    public const int UsualDays = 3;
}
