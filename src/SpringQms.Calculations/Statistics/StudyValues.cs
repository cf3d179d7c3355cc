namespace SpringQms.Calculations.Statistics;

/// <summary>What the readings of any gauge study must be.</summary>
internal static class StudyValues
{
    private const int Most = 2000;
    private const double Largest = 1e12;

    public static void Validate(FaultList faults, string field, double[] values, double reference = 0)
    {
        if (values.Length is < 2 or > Most)
        {
            faults.Add(InputCodes.OutOfRange, field, Translate($"a study takes 2 to {Most} readings"));
        }
        else if (!values.Append(reference).All(value => Math.Abs(value) <= Largest))
        {
            faults.Add(InputCodes.OutOfRange, field, Translate("must be a finite number"));
        }
    }

    /// <summary>Equal readings would make any gauge look perfect.</summary>
    public static Fault NoScatter(string field) =>
        new(
            InputCodes.OutOfRange,
            field,
            Translate("repeated readings do not differ, so the gauge is too coarse for its scatter to be found")
        );
}
