namespace SpringQms.Quality.FirstDay;

/// <summary>A list that a plant brings with it. The lists of one file are entered in this order.</summary>
public enum FirstDayList
{
    /// <summary>Users, without passwords.</summary>
    Users,

    /// <summary>Equipment, with the last check of each kind.</summary>
    Equipment,

    /// <summary>Gauges, with their last calibrations.</summary>
    Gauges,

    /// <summary>Wire in stock.</summary>
    WireLots,

    /// <summary>Lots in progress or in stock.</summary>
    Lots,

    /// <summary>Customers' orders, as the ERP exports them.</summary>
    Orders,
}

/// <summary>
/// One row of a list. It sends the usual commands for what the store lacks, and compares itself with the rest.
/// </summary>
public abstract record FirstDayRow
{
    public abstract FirstDayList List { get; }

    /// <summary>Two rows of one file must not have the same.</summary>
    public virtual string Identity => StreamKey;

    internal abstract string StreamKey { get; }

    /// <summary>The refusal, if the actor may not send the row's commands.</summary>
    internal abstract Fault? Forbids(Actor actor);

    internal abstract Task EnterAsync(RowEntry entry);
}

/// <summary>What an import does with a row of a first-day list.</summary>
public enum RowStanding
{
    /// <summary>It stores what the row says.</summary>
    New,

    /// <summary>It changes the stored record to what the row says. Only orders are changed so.</summary>
    Amended,

    /// <summary>Nothing: all that the row says is stored already.</summary>
    Unchanged,

    /// <summary>Nothing: the row is for a user with another role to import.</summary>
    ForAnotherRole,

    /// <summary>Nothing: the stored record says otherwise, and is corrected on its own page.</summary>
    Differs,

    /// <summary>Nothing can be stored.</summary>
    Faulty,
}

/// <summary>A field in which a row differs from the stored record. The values are spelt as in GraphQL.</summary>
public sealed record RowDifference(string Field, string? Stored, string InRow);

public sealed record RowOutcome(RowStanding Standing, IReadOnlyList<Fault> Faults)
{
    public IReadOnlyList<RowDifference> Differences { get; init; } = [];

    /// <summary>The one-time code of a new user.</summary>
    public Invitation? Invitation { get; init; }
}
