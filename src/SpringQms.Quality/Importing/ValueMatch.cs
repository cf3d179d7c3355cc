namespace SpringQms.Quality.Importing;

/// <summary>
/// All the springs of a stored inspection, found again in a file by their values alone: in any order, and to the
/// coarser precision of the two.
/// </summary>
internal sealed class ValueMatch
{
    // Our rules. A characteristic is taken to scatter evenly over the range that it shows, but over no less than
    // three steps of its gauge and half a percent of its size.
    private const double LeastSteps = 3;
    private const double LeastScatter = 0.005;
    private const double TellingChance = 0.01;

    private readonly Dictionary<string, Scale> scales;
    private readonly List<Twins> twins = [];
    private readonly int inFile;

    private ValueMatch(Dictionary<string, Scale> scales, int inFile) => (this.scales, this.inFile) = (scales, inFile);

    /// <summary>Whether other springs would hardly have measured so much the same.</summary>
    public bool IsBeyondChance => IsBeyondChanceAmong(1);

    /// <summary>Whether the springs begin the file in their old order, and others follow them.</summary>
    public bool HasGrown => IsInOrder && twins[0].Index == 0 && inFile > twins.Count;

    /// <summary>
    /// Whether the springs kept their numbers and times, and only lost digits or are put down to somebody else. One
    /// rounded value without a time says too little.
    /// </summary>
    public bool IsInPlace =>
        Pairs.All(pair => pair.Mine.HasRoughPlaceOf(pair.Theirs))
        && (Pairs.Skip(1).Any() || Pairs.All(pair => pair.Theirs.IsTimed || pair.Mine.Is(pair.Theirs.Value)));

    /// <summary>
    /// Whether the file holds just these springs, in their order and with their values and times. A single spring that
    /// measures the same is another spring.
    /// </summary>
    public bool IsRenumbered =>
        twins.Count > 1
        && inFile == twins.Count
        && IsInOrder
        && Pairs.All(pair => pair.Mine.Is(pair.Theirs.Value) && pair.Mine.HasTimeOf(pair.Theirs));

    private bool IsInOrder => twins.Index().All(one => one.Item.Index == twins[0].Index + one.Index);

    private IEnumerable<(SpringValue Mine, SpringValue Theirs)> Pairs =>
        twins.SelectMany(one => one.Stored.Beside(one.InFile));

    /// <summary>Whether the match would hardly come by chance with any of so many inspections.</summary>
    public bool IsBeyondChanceAmong(int inspections) => LogOfChance() < Math.Log(TellingChance / inspections);

    /// <summary>Null if the file lacks any of the stored springs.</summary>
    public static ValueMatch? Of(IReadOnlyList<MeasuredSpring> stored, IReadOnlyList<MeasuredSpring> file)
    {
        var ofFile = file.SelectMany(spring => spring.Values).ToLookup(value => value.Key);
        var scales = stored
            .SelectMany(spring => spring.Values)
            .GroupBy(value => value.Key)
            .Where(values => ofFile.Contains(values.Key))
            .ToDictionary(values => values.Key, values => Scale.Of([.. values, .. ofFile[values.Key]]));
        var match = new ValueMatch(scales, file.Count);
        return scales.Count > 0 && match.Pair(stored, file) ? match : null;
    }

    private bool Pair(IReadOnlyList<MeasuredSpring> stored, IReadOnlyList<MeasuredSpring> file)
    {
        HashSet<int> paired = [];
        Dictionary<string, ILookup<string, int>> byKeys = [];
        foreach (var spring in stored)
        {
            var keys = spring.Values.Select(value => value.Key).Where(scales.ContainsKey).ToList();
            if (keys is [])
            {
                continue;
            }

            var name = string.Join(' ', keys);
            if (!byKeys.TryGetValue(name, out var places))
            {
                places = file.Index().ToLookup(one => Figures(one.Item, keys, value => value.Value), one => one.Index);
                byKeys[name] = places;
            }

            var figures = Figures(spring, keys, value => value.Value);
            var corrected = Figures(spring, keys, value => value.Corrected ?? value.Value);
            var index = places[figures].Concat(places[corrected]).FirstOrDefault(one => !paired.Contains(one), -1);
            if (index < 0)
            {
                return false;
            }

            paired.Add(index);
            twins.Add(new(spring, file[index], index, figures));
        }

        return true;
    }

    /// <summary>A spring's values in whole steps, as a text that springs which measure the same share.</summary>
    private string Figures(MeasuredSpring spring, List<string> keys, Func<SpringValue, double> figure) =>
        string.Join(
            ' ',
            from key in keys
            let value = spring.Values.FirstOrDefault(one => one.Key == key)
            select value is null ? (long?)null : scales[key].StepsIn(figure(value))
        );

    /// <summary>The chance of the values, times the ways in which the springs could stand in the file.</summary>
    private double LogOfChance()
    {
        var ofValues = Pairs.Sum(pair => -Math.Log(scales[pair.Mine.Key].Steps));
        var orders = Enumerable.Range(0, twins.Count).Sum(taken => Math.Log(inFile - taken));
        var ofAlike = twins.CountBy(one => one.Figures).SelectMany(alike => Enumerable.Range(1, alike.Value));
        var inAnyOrder = orders - ofAlike.Sum(count => Math.Log(count));
        var inOneRun = twins[0].Index == 0 ? 0 : Math.Log(inFile - twins.Count + 1);
        return ofValues + (IsInOrder ? inOneRun : inAnyOrder);
    }

    /// <param name="Index">The spring's place among those of the file.</param>
    private sealed record Twins(MeasuredSpring Stored, MeasuredSpring InFile, int Index, string Figures);

    /// <param name="Step">The last digit of the coarser values.</param>
    /// <param name="Steps">How many different values a spring may well have.</param>
    private sealed record Scale(double Step, double Steps)
    {
        // A half is rounded up, as a spreadsheet does it, though its binary fraction may lie just below.
        private const double Nudge = 1 + 1e-12;

        public static Scale Of(List<SpringValue> values)
        {
            var step = values.Max(one => one.Step);
            var (least, most) = (values.Min(one => one.Value), values.Max(one => one.Value));
            var scatter = Math.Max(most - least + step, LeastScatter * Math.Abs(most));
            return new(step, Math.Max(LeastSteps, scatter / step));
        }

        public long StepsIn(double value) => (long)Math.Round(value / Step * Nudge, MidpointRounding.AwayFromZero);
    }
}
