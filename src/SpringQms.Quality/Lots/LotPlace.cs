namespace SpringQms.Quality.Lots;

/// <summary>Where springs of a lot can be.</summary>
public enum LotPlace
{
    /// <summary>Waiting for an operation. Springs that wait for the first one are still to be made.</summary>
    Waiting,

    /// <summary>At a subcontractor, for an operation.</summary>
    Subcontractor,

    /// <summary>Set aside, because an operation failed or was left out.</summary>
    SetAside,

    /// <summary>Through all their operations, and not released.</summary>
    Finished,

    /// <summary>Released, and in stock.</summary>
    Released,

    /// <summary>With customers.</summary>
    Shipped,

    /// <summary>Back from a customer, and awaiting a decision.</summary>
    Returned,

    /// <summary>Scrapped, or sent back to the supplier.</summary>
    Scrapped,
}

/// <summary>One place of a lot.</summary>
/// <param name="Place">The kind of place.</param>
/// <param name="Operation">The operation that the springs wait for, are away for or are set aside for.</param>
public sealed record Whereabouts(LotPlace Place, int? Operation = null)
{
    /// <summary>A place that names no operation includes those of every operation.</summary>
    internal bool Includes(Whereabouts other)
    {
        var kind = Place == LotPlace.Released ? LotPlace.Finished : Place;
        return kind == other.Place && (Operation is null || Operation == other.Operation);
    }
}

/// <summary>The springs in one place of a lot.</summary>
/// <param name="Place">The kind of place.</param>
/// <param name="Operation">The operation that the springs wait for, are away for or are set aside for.</param>
/// <param name="Quantity">How many.</param>
public sealed record LedgerRow(LotPlace Place, int? Operation, int Quantity)
{
    /// <summary>The place in words.</summary>
    public Text Name =>
        Place switch
        {
            LotPlace.Waiting => Translate($"waiting for operation {Numbered}"),
            LotPlace.Subcontractor => Translate($"at a subcontractor for operation {Numbered}"),
            LotPlace.SetAside => Translate($"set aside at operation {Numbered}"),
            LotPlace.Finished => Translate("finished", context: "place of springs"),
            LotPlace.Released => Translate("released, in stock", context: "place of springs"),
            LotPlace.Shipped => Translate("shipped", context: "place of springs"),
            LotPlace.Returned => Translate("returned by the customer", context: "place of springs"),
            _ => Translate("scrapped", context: "place of springs"),
        };

    private string Numbered => $"{Operation:000}";
}
