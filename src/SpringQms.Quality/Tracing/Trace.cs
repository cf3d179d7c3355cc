using SpringQms.Quality.Cards;
using SpringQms.Quality.Complaints;
using SpringQms.Quality.Equipment;
using SpringQms.Quality.Gauges;
using SpringQms.Quality.Lots;
using SpringQms.Quality.Nonconformances;
using SpringQms.Quality.Operations;
using SpringQms.Quality.PeriodicTests;
using SpringQms.Quality.WireLots;

namespace SpringQms.Quality.Tracing;

/// <summary>What a box of a trace stands for.</summary>
public enum TraceKind
{
    /// <summary>A lot of wire.</summary>
    WireLot,

    /// <summary>An approved card, whose number is that of its part.</summary>
    Card,

    /// <summary>A furnace charge.</summary>
    Charge,

    /// <summary>A machine or another piece of equipment, whose number is its name.</summary>
    Equipment,

    /// <summary>A gauge.</summary>
    Gauge,

    /// <summary>A production lot.</summary>
    Lot,

    /// <summary>A nonconformance report.</summary>
    Report,

    /// <summary>A shipment, whose number is that of its lot.</summary>
    Shipment,

    /// <summary>A periodic test, whose number is its name.</summary>
    PeriodicTest,

    /// <summary>A customer's complaint, or a claim on a supplier.</summary>
    Complaint,
}

/// <summary>A box of a trace. Of the records below, it has the one of its kind.</summary>
/// <param name="Id">The key by which the edges name it.</param>
/// <param name="Kind">What it stands for.</param>
/// <param name="Number">The record's number.</param>
public sealed record TraceNode(string Id, TraceKind Kind, string Number)
{
    /// <summary>Whether the trace was asked for from here.</summary>
    public bool IsStart { get; init; }

    /// <summary>What has failed, is held or is in doubt here; null if nothing.</summary>
    public Text? Trouble { get; init; }

    /// <summary>The wire lot.</summary>
    public WireLot? WireLot { get; init; }

    /// <summary>The card.</summary>
    public Card? Card { get; init; }

    /// <summary>The furnace charge.</summary>
    public FurnaceCharge? Charge { get; init; }

    /// <summary>The piece of equipment; null if it has only been named.</summary>
    public EquipmentItem? Equipment { get; init; }

    /// <summary>The gauge.</summary>
    public Gauge? Gauge { get; init; }

    /// <summary>The periodic test.</summary>
    public PeriodicTest? PeriodicTest { get; init; }

    /// <summary>The lot, or that of the shipment.</summary>
    public Lot? Lot { get; init; }

    /// <summary>The report.</summary>
    public Nonconformance? Report { get; init; }

    /// <summary>The complaint.</summary>
    public Complaint? Complaint { get; init; }

    /// <summary>The shipment, as corrected.</summary>
    public SpringsShipped? Shipment { get; init; }
}

/// <summary>An arrow of a trace, which points downstream.</summary>
/// <param name="From">The id of the box upstream.</param>
/// <param name="To">The id of the box downstream.</param>
/// <param name="Quantity">For splits and merges, the springs that moved.</param>
public sealed record TraceEdge(string From, string To, int? Quantity = null);

/// <summary>What went into some lots and what came of them. Its size is limited, and trouble is shown first.</summary>
/// <param name="Nodes">Its boxes.</param>
/// <param name="Edges">Its arrows. They form a circle where springs were split off and merged back.</param>
/// <param name="Omissions">What it leaves out, a sentence each; empty if it is whole.</param>
public sealed record Trace(
    IReadOnlyList<TraceNode> Nodes,
    IReadOnlyList<TraceEdge> Edges,
    IReadOnlyList<Text> Omissions
);
