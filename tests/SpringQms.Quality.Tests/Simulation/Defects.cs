namespace SpringQms.Quality.Tests.Simulation;

/// <summary>What is really wrong with a spring, by its own life. Nothing here reads an entry.</summary>
/// <param name="permits">The concessions that excuse it.</param>
internal sealed class Defects(Spring spring, IReadOnlyList<Permit> permits)
{
    public IEnumerable<string> All() => OfWire().Concat(OfOperations(SimulatedPart.End)).Concat(OfSamples());

    /// <param name="before">Only the operations with lower numbers are asked about.</param>
    public IEnumerable<string> OfOperations(int before)
    {
        var previous = -1;
        foreach (var step in spring.Part.Steps.Where(step => step.Number < before))
        {
            var last = spring.Works.FindLastIndex(work => work.Step == step);
            if (last <= previous && !permits.Any(permit => permit.LeftOut.Contains(step.Number)))
            {
                yield return "has not had an operation in its order";
            }

            if (last > previous && FailureOf(spring.Works[last], spring.Works.ElementAtOrDefault(previous)) is { } why)
            {
                yield return why;
            }

            previous = Math.Max(previous, last);
        }
    }

    private string FailureOf(Work work, Work previous)
    {
        if (permits.Any(permit => permit.Works.Contains(work)))
        {
            return null;
        }

        if (!work.Step.Allows(work.TrueCelsius))
        {
            return "was heated to a wrong temperature";
        }

        var followsPrevious = previous is not null && spring.Part.After(previous.Step.Number) == work.Step.Number;
        return followsPrevious && work.IsTooLongAfter(previous) ? "waited too long for an operation" : null;
    }

    private IEnumerable<string> OfWire()
    {
        if (spring.Wire is { IsBad: true } wire && !permits.Any(permit => permit.WireLots.Contains(wire.Number)))
        {
            yield return "is of bad wire";
        }
    }

    private IEnumerable<string> OfSamples() =>
        SimulatedPart
            .Readings.Keys.Where(key => !permits.Any(permit => permit.Characteristics.Contains(key)))
            .Select(LackOf)
            .Where(lack => lack is not null);

    private string LackOf(string key)
    {
        var size = spring.Part.SampleOf(key);
        var sample = spring.Samples.FindAll(one => one.Key == key && one.IsGaugeTrue);
        if (sample.Exists(one => one.IsFailed && (size is not null || one.Of == spring)))
        {
            return "is of a kind whose sample failed";
        }

        var isSampled = spring.IsMeasured(key) || sample.DistinctBy(one => one.Of).Count() >= size;
        return isSampled ? null : "has no valid sample of its kind";
    }
}
