using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.European;

/// <summary>An extension spring takes the same diameter and force, and its free length from DIN 2097.</summary>
internal sealed class Din2097(Coil coil, EnFigures figures, Conditions conditions, double freeLength, double rate)
    : En15800(coil, figures, conditions, freeLength, rate)
{
    // Grade 2, the only one known: up to each length, the ± for an index of up to 8 and above it.
    private static readonly (double UpTo, double Tight, double Wide)[] Lengths =
    [
        (10, 0.4, 0.5),
        (16, 0.5, 0.6),
        (25, 0.6, 0.7),
        (40, 0.8, 0.9),
        (63, 1.1, 1.3),
        (100, 1.5, 1.8),
        (160, 2.0, 2.4),
        (250, 2.5, 3.0),
        (400, 3.0, 4.0),
    ];

    protected override Figure? LengthIn(int grade, double length)
    {
        var own = Figures.Plants(StandardFigure.ExtensionLengthTolerance, grade, length);
        if (own is not null || grade != 2)
        {
            return own;
        }

        var row = Lengths.FirstOrDefault(
            row => length <= row.UpTo,
            (UpTo: length, Tight: 0.015 * length, Wide: 0.015 * length)
        );
        return new(new(Limits.Compare(Coil.Index, 8) <= 0 ? row.Tight : row.Wide), Figure.Alone("DIN 2097"));
    }
}
