namespace SpringQms.Calculations.Disc;

/// <summary>
/// Groups in series share one force, and their deflections add up. The drawing's points are the first group's.
/// </summary>
internal sealed class DiscStack(DiscGroup[] groups)
{
    private const int Steps = 20;

    public DiscGroup Main => groups[0];

    public IEnumerable<DiscGroup> Others => groups.Skip(1);

    public IEnumerable<OneDisc> Discs => groups.Select(group => group.Disc);

    public double FreeLength => groups.Sum(group => group.FreeLength);

    public double Volume => groups.Sum(group => group.Volume);

    public double ForceAt(double deflection) => Main.ForceFactor * Main.Disc.ForceAt(deflection);

    /// <summary>The whole stack's deflection when a disc of the first group has this one.</summary>
    public double TravelAt(double deflection) =>
        Main.InSeries * deflection + Others.Sum(group => group.InSeries * group.DiscDeflectionAt(ForceAt(deflection)));

    /// <summary>The whole stack's rate there. A group that lies flat gives no more.</summary>
    public double RateAt(double deflection)
    {
        var force = ForceAt(deflection);
        var rate = Main.ForceFactor * Main.Disc.RateAt(deflection);
        var compliance = Others
            .Where(group => force < group.PeakForce)
            .Sum(group => group.InSeries / (group.ForceFactor * group.Disc.RateAt(group.DiscDeflectionAt(force))));
        return rate / (Main.InSeries + rate * compliance);
    }

    public double HighestStressAt(double deflection, bool isCyclic) =>
        Others
            .Select(group => group.Disc.DecidingStress(group.DiscDeflectionAt(ForceAt(deflection)), isCyclic))
            .Append(Main.Disc.DecidingStress(deflection, isCyclic))
            .Max();

    public CurvePoint[] Curve()
    {
        var shares = Enumerable.Range(0, Steps + 1).Select(step => (double)step / Steps);
        if (groups is [_])
        {
            return
            [
                .. shares.Select(share => new CurvePoint(
                    TravelAt(share * Main.Disc.Cone),
                    ForceAt(share * Main.Disc.Cone)
                )),
            ];
        }

        // Each group's peak is a knee of the curve.
        var forces = shares
            .Select(share => share * groups.Max(group => group.PeakForce))
            .Union(groups.Select(group => group.PeakForce))
            .Order();
        return
        [
            .. forces.Select(force => new CurvePoint(
                groups.Sum(group => group.InSeries * group.DiscDeflectionAt(force)),
                force
            )),
        ];
    }
}
