using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Helical;

namespace SpringQms.Calculations.Remedying;

/// <summary>
/// The drawing with some provisions made and no size moved. Its load functions tell what other sizes would give,
/// far more cheaply than a verification.
/// </summary>
internal sealed class Basis(ReadDrawing read, IReadOnlyList<Provision> provisions, List<NeededLoad> loads)
{
    private const int MostSteps = 12;

    private readonly LoadedPoint[] points = read.Model.Points();

    public ReadDrawing Read => read;

    public IReadOnlyList<Provision> Provisions => provisions;

    /// <summary>The loads that every remedy on this basis keeps.</summary>
    public List<NeededLoad> Loads => loads;

    public List<Adjustable> Sizes { get; } = Adjustable.Of(read);

    /// <summary>
    /// The ways to bring the loads back after another size has moved: by one size, or by one for the rate and by the
    /// last, which is the free length of most kinds, for the load itself.
    /// </summary>
    public List<Adjustable[]> Settings => field ??= FindSettings();

    private NeededLoad? Working => loads.Find(load => load.IsWorking);

    /// <summary>
    /// A drawn load other than the working one is left to its own check, which may well be the culprit.
    /// </summary>
    public bool KeepsLoads(Nominals sizes) =>
        loads.TrueForAll(load =>
            load is { IsDrawn: true, IsWorking: false } || load.Band.Contains(LoadAt(load, sizes))
        );

    /// <summary>
    /// The sizes with those of the setting solved for the loads, and rounded. Null if no values give them.
    /// </summary>
    public Nominals? Set(Nominals sizes, Adjustable[] setting)
    {
        if (setting is [] || Working is not { } working)
        {
            return sizes;
        }

        if (setting is [var forRate, _] && loads.Find(load => !load.IsWorking) is { } other)
        {
            var rise = working.Aim - other.Aim;
            var stiff = Solve(sizes, forRate, moved => (LoadAt(working, moved) - LoadAt(other, moved)) / rise);
            return stiff is null ? null : Set(stiff, setting[1..]);
        }

        var solved = Solve(sizes, setting[0], moved => LoadAt(working, moved) / working.Aim);
        return solved is null || setting.Length == 1 || working.MissOf(LoadAt(working, solved)) < 0.02
            ? solved
            : Set(solved, setting[1..]);
    }

    /// <summary>The drawing with these sizes, and with the fields that must follow them.</summary>
    public IEnumerable<Edit> EditsFor(Nominals sizes, Handwriting hand) =>
        [.. EditsOfSizes(sizes, hand), .. EditsOfReferenceDiameters(sizes, hand)];

    private IEnumerable<Edit> EditsOfReferenceDiameters(Nominals sizes, Handwriting hand)
    {
        var drawing = read.Drawing;
        if (Sizes.FirstOrDefault(size => CoilDiameter.Sides.ContainsKey(size.Key)) is not { } coil)
        {
            return [];
        }

        var wireGrowth = Sizes.Where(size => size.Key == "wireDiameter").Sum(GrowthOf);
        return from other in CoilDiameter.Sides
            let field = drawing.PathOf(other.Key)
            where Sizes.All(size => size.Key != other.Key) && drawing.SizeOf(field) is { IsReference: true }
            let growth = GrowthOf(coil) + (other.Value - CoilDiameter.Sides[coil.Key]) * wireGrowth
            where Math.Abs(growth) > 1e-9
            select new Edit(field, hand.Moved(drawing.TextOf(field)!, growth));

        double GrowthOf(Adjustable size) => sizes.Moves(size) ? sizes[size] - size.Drawn : 0;
    }

    private IEnumerable<Edit> EditsOfSizes(Nominals sizes, Handwriting hand)
    {
        var drawing = read.Drawing;
        foreach (var size in Sizes.Where(sizes.Moves))
        {
            var by = sizes[size] - size.Drawn;
            yield return new(size.Field, hand.Moved(drawing.TextOf(size.Field)!, by));
            if (size.Key == "activeCoils" && Follower("totalCoils", by) is { } total)
            {
                yield return total;
            }

            if (size.Key != "wireDiameter")
            {
                continue;
            }

            var cable = drawing.SizeOf(drawing.PathOf("cableDiameter"))?.Nominal ?? 0;
            if (Follower("cableDiameter", Math.Round(cable * by / size.Drawn, 2)) is { } laid)
            {
                yield return laid;
            }

            var bend = drawing.SizeOf(drawing.PathOf("hook.bendRadius"))?.Nominal ?? 0;
            if (by > 0 && bend < sizes[size] && Follower("hook.bendRadius", sizes[size] - bend) is { } eased)
            {
                yield return eased;
            }

            yield return new(
                OtherMaterials.Field,
                Handwriting.Renamed(drawing.Material!.Designation!, size.Drawn, sizes[size])
            );
        }

        Edit? Follower(string name, double by) =>
            drawing.PathOf(name) is var field && drawing.SizeOf(field) is { OpenSide: OpenSide.None }
                ? new(field, hand.Moved(drawing.TextOf(field)!, by))
                : null;
    }

    private double LoadAt(NeededLoad load, Nominals sizes)
    {
        var variables = read.Variables;
        Span<double> values = stackalloc double[variables.Count];
        foreach (var size in Sizes)
        {
            if (size.Variable is { } at && sizes.Moves(size))
            {
                values[at] = sizes[size] - size.Drawn;
            }
        }

        var wireGrowth = values[0];
        for (var at = 0; at < values.Length; at++)
        {
            values[at] += variables[at].Nominal - variables[at].WireSide * wireGrowth;
        }

        return Array.Find(points, point => point.Key == load.Key)!.Load(values);
    }

    // Finds by secants the size at which the share is 1, and takes the roundest value that is within 1 % of that.
    private static Nominals? Solve(Nominals sizes, Adjustable size, Func<Nominals, double> share)
    {
        var (before, value) = (sizes[size] * 1.01, sizes[size]);
        var missBefore = MissAt(before);
        for (var step = 0; step < MostSteps; step++)
        {
            var miss = MissAt(value);
            if (Math.Abs(miss) < 1e-3)
            {
                var rounded = size.Roundings(value);
                var chosen = rounded[..^1].FirstOrDefault(round => Math.Abs(MissAt(round)) < 0.01, rounded[^1]);
                return chosen > 0 ? sizes.With(size, chosen) : null;
            }

            var next = value - miss * (value - before) / (miss - missBefore);
            if (!double.IsFinite(next))
            {
                return null;
            }

            (before, missBefore, value) = (value, miss, Math.Clamp(next, value / 1.5, value * 1.5));
        }

        return null;

        double MissAt(double tried) => share(sizes.With(size, tried)) - 1;
    }

    private List<Adjustable[]> FindSettings()
    {
        var setters = Sizes.FindAll(size => size.CanSetLoad);
        if (Working is null || setters is [])
        {
            return [];
        }

        var fine = setters.FindLast(size => !size.IsCoils);
        var pairs = from size in setters where fine is not null && size != fine select new[] { size, fine };
        return [.. setters.Select(size => new[] { size }), .. pairs];
    }
}
