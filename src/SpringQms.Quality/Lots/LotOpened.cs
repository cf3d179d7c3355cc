using SpringQms.Quality.ControlPlans;
using SpringQms.Quality.Routes;

namespace SpringQms.Quality.Lots;

/// <summary>A lot was opened against an approved card.</summary>
/// <param name="Number">Its number.</param>
/// <param name="PartNumber">The part's number.</param>
/// <param name="Revision">The revision that it is bound to.</param>
/// <param name="CardVersion">The version of the card's approval in the part's history.</param>
/// <param name="CardHash">That card's hash.</param>
/// <param name="WireLot">The first lot of wire.</param>
/// <param name="Quantity">The number of springs.</param>
/// <param name="Machine">The machine that makes it.</param>
/// <param name="Toleranced">The characteristics that must be measured before release.</param>
[StoredAs("LotOpened")]
public sealed record LotOpened(
    string Number,
    string PartNumber,
    int Revision,
    int CardVersion,
    string CardHash,
    string WireLot,
    int Quantity,
    string? Machine,
    IReadOnlyList<string> Toleranced
) : LotEntry
{
    /// <summary>The control plan that it is bound to, if the part had one.</summary>
    public BoundPlan? Plan { get; init; }

    /// <summary>The route that it is bound to, if the part had one.</summary>
    public BoundRoute? Route { get; init; }

    /// <summary>Whom it is made for.</summary>
    public string? Customer { get; init; }

    /// <summary>The order that it is made to.</summary>
    public string? Order { get; init; }

    /// <summary>The other lots of wire that it is coiled from.</summary>
    public IReadOnlyList<string>? MoreWireLots { get; init; }

    /// <summary>The lot that it was split off from, if it was.</summary>
    public SplitOrigin? SplitFrom { get; init; }
}
