using SpringQms.Calculations.Process;

namespace SpringQms.Calculations.Drawings;

/// <summary>Lets the plant's own machine say how fine a tolerance the shop can hold.</summary>
internal static class FinestTolerances
{
    /// <summary>
    /// Takes the finest of the machines that make this spring, and returns it; null if none states its tolerances.
    /// </summary>
    public static PlantMachine? Apply(Variable[] variables, Drawing drawing, Library library)
    {
        var kind = Spring.TraitsOf(drawing);
        if (library.Machines.Count == 0 || !kind.IsCoiled)
        {
            return null;
        }

        var wire = variables[0].Nominal;
        var outer = variables.Where(IsDiameter).Max(variable => variable.Nominal) + wire;
        var (machine, coiler) = library
            .Machines.Select(machine => (Machine: machine, Coiler: machine.Read(new([], ""))))
            .Where(listed =>
                listed.Coiler is { } one
                && (one.FinestDiameter ?? one.FinestLength) is not null
                && one.Takes([kind.Name], wire, outer)
            )
            .OrderBy(listed => listed.Coiler?.FinestDiameter ?? double.MaxValue)
            .ThenBy(listed => listed.Coiler?.FinestLength ?? double.MaxValue)
            .FirstOrDefault();
        for (var i = 0; i < variables.Length && coiler is not null; i++)
        {
            var ofLength = variables[i].Key == "freeLength" ? coiler.FinestLength : null;
            variables[i] = variables[i] with
            {
                ByMachine = IsDiameter(variables[i]) ? coiler.FinestDiameter : ofLength,
            };
        }

        return machine;
    }

    private static bool IsDiameter(Variable variable) =>
        variable.Key is "meanDiameter" or "smallMeanDiameter" or "largeMeanDiameter";
}
