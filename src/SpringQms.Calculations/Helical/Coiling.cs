namespace SpringQms.Calculations.Helical;

/// <summary>The hand of coiling.</summary>
public enum Hand
{
    /// <summary>Right.</summary>
    Right,

    /// <summary>Left.</summary>
    Left,

    /// <summary>Either.</summary>
    Either,
}

/// <summary>How a spring is coiled.</summary>
public enum Coiling
{
    /// <summary>Cold: the coil springs back from the mandrel.</summary>
    Cold,

    /// <summary>Hot: the coil keeps the mandrel's size.</summary>
    Hot,
}

/// <summary>What the drawings of all springs that are coiled from wire say of it.</summary>
internal interface ICoiledSizes
{
    Hand? Hand { get; }

    Coiling? Coiling { get; }
}

public static class Hands
{
    public static Text Requirement(this Hand hand)
    {
        var name = hand switch
        {
            Hand.Right => Translate("right", context: "hand"),
            Hand.Left => Translate("left", context: "hand"),
            _ => Translate("either", context: "hand"),
        };
        return Translate($"Hand of coiling: {name}.");
    }
}
