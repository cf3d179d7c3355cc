namespace SpringQms.Calculations.Process;

/// <summary>What makes two springs alike enough to learn from each other.</summary>
/// <param name="Kind">The kind of spring.</param>
/// <param name="Material">The material, as the library names it.</param>
/// <param name="Index">The spring index; null for a kind that has none.</param>
public sealed record TrialProfile(string Kind, string Material, double? Index)
{
    /// <summary>An index within this share of the new part's is near.</summary>
    public const double Nearness = 0.15;

    public static TrialProfile Of(string kind, Verification verification) =>
        new(
            kind,
            verification.Material,
            verification.Find(verification.CoiledDiameter())?.Nominal / verification.RadialWire()
        );
}

/// <summary>What one earlier trial measured. A ratio whose readings it lacked is null.</summary>
/// <param name="PartNumber">Its part.</param>
/// <param name="Trial">Its number within that part.</param>
/// <param name="Index">That spring's index.</param>
/// <param name="SpringBack">The mean diameter as coiled over that on the mandrel.</param>
/// <param name="DiameterShift">The mean diameter after heat treatment over that as coiled.</param>
/// <param name="LengthShift">The free length after heat treatment over that as coiled.</param>
/// <param name="SetShare">The set in the load test over the nominal free length.</param>
public sealed record Lesson(
    string PartNumber,
    int Trial,
    double Index,
    double? SpringBack,
    double? DiameterShift,
    double? LengthShift,
    double? SetShare
)
{
    public static Lesson From(string partNumber, int trial, double index, Correction correction, LoadResult? load) =>
        new(
            partNumber,
            trial,
            index,
            correction.Quantities.ValueOf("measuredSpringBack"),
            correction.Quantities.ValueOf("diameterShift"),
            correction.Quantities.ValueOf("lengthShift"),
            load?.Quantities.ValueOf("setShare")
        );
}

/// <summary>A figure over several trials.</summary>
/// <param name="Mean">Its mean.</param>
/// <param name="Sigma">Its standard deviation; null with one trial.</param>
/// <param name="Count">The number of trials that gave it.</param>
public sealed record Estimate(double Mean, double? Sigma, int Count)
{
    internal static Estimate? Of(IEnumerable<double?> values)
    {
        if (values.OfType<double>().ToList() is not [_, ..] known)
        {
            return null;
        }

        return new(known.Average(), Statistics.Sample.Sigma(known), known.Count);
    }
}

/// <summary>
/// Settings for a first trial, learnt from earlier trials of the same kind and material at a near index.
/// </summary>
/// <param name="TableMandrelDiameter">The mandrel by the RTM's table, mm.</param>
/// <param name="MandrelDiameter">The mandrel that those trials point to, mm; null without any.</param>
/// <param name="LengthToCoil">The free length to coil that they point to, mm; null without any.</param>
/// <param name="SpringBack">Their spring-back.</param>
/// <param name="DiameterShift">Their change of diameter in heat treatment.</param>
/// <param name="LengthShift">Their change of length in heat treatment.</param>
/// <param name="SetShare">Their set.</param>
/// <param name="Lessons">The trials that it rests on, newest first.</param>
public sealed record Proposal(
    double? TableMandrelDiameter,
    Estimate? MandrelDiameter,
    Estimate? LengthToCoil,
    Estimate? SpringBack,
    Estimate? DiameterShift,
    Estimate? LengthShift,
    Estimate? SetShare,
    IReadOnlyList<Lesson> Lessons
)
{
    /// <summary>Each trial gives its own setting, so that the scatter is that of the settings themselves.</summary>
    public static Proposal From(Verification verification, CoilingPlan plan, IReadOnlyList<Lesson> lessons)
    {
        var diameter = verification.TargetOf(verification.CoiledDiameter());
        var wire = verification.RadialWire();
        var length = verification.TargetOf("freeLength");
        var nominal = verification.Find("freeLength")?.Nominal;
        var set = Estimate.Of(lessons.Select(lesson => lesson.SetShare));
        return new(
            plan.MandrelDiameter,
            Estimate.Of(lessons.Select(lesson => diameter / (lesson.SpringBack * lesson.DiameterShift) - wire)),
            Estimate.Of(
                lessons.Select(lesson => (length + nominal * (lesson.SetShare ?? set?.Mean ?? 0)) / lesson.LengthShift)
            ),
            Estimate.Of(lessons.Select(lesson => lesson.SpringBack)),
            Estimate.Of(lessons.Select(lesson => lesson.DiameterShift)),
            Estimate.Of(lessons.Select(lesson => lesson.LengthShift)),
            set,
            lessons
        );
    }

    public static Limits NearIndexes(double index) => new SizeValue(index).OrWithin(TrialProfile.Nearness).Limits;
}
