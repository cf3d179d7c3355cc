namespace SpringQms.Calculations.Notation;

/// <summary>Reads 65 max, max 65, не более 65, ≥ 30 and their like.</summary>
internal static class OneSidedLimits
{
    private static readonly string[] AtMost =
    [
        "≤",
        "⩽",
        "<=",
        "max.",
        "max",
        "макс.",
        "макс",
        "не более",
        "не больше",
        "не выше",
        "at most",
    ];
    private static readonly string[] AtLeast =
    [
        "≥",
        "⩾",
        ">=",
        "min.",
        "min",
        "мин.",
        "мин",
        "не менее",
        "не меньше",
        "не ниже",
        "at least",
    ];

    /// <summary>Null, with nothing taken, if no such limit stands here.</summary>
    public static (double Limit, OpenSide Side)? Take(ref NotationScanner scanner)
    {
        var ahead = scanner;
        var side = TakeSide(ref ahead);
        ahead.TakeAny(SizeParser.DiameterSigns);
        var limit = ahead.TakeSignedNumber();
        if (side == OpenSide.None)
        {
            side = TakeSide(ref ahead);
        }

        if (side == OpenSide.None)
        {
            return null;
        }

        scanner = ahead;
        return (limit, side);
    }

    private static OpenSide TakeSide(ref NotationScanner scanner)
    {
        if (scanner.IsAtEnd || scanner.IsAtDigit)
        {
            return OpenSide.None;
        }

        if (scanner.TakeWord(AtMost))
        {
            return OpenSide.Below;
        }

        return scanner.TakeWord(AtLeast) ? OpenSide.Above : OpenSide.None;
    }
}
