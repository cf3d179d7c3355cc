namespace SpringQms.Calculations.Modelling;

/// <summary>What each kind of spring declares. The tolerance check, the trial and the card follow from it.</summary>
internal abstract class SpringModel
{
    public abstract MaterialProperties Material { get; }

    /// <summary>Writes the kind's quantities, checks and measured characteristics.</summary>
    public abstract void Verify(Worksheet sheet);

    /// <summary>The sizes whose scatter moves the load.</summary>
    public abstract Variable[] Variables();

    /// <summary>The loads as functions of <see cref="Variables"/>, in their order.</summary>
    public abstract LoadedPoint[] Points();

    public abstract void Plan(PlanSheet plan);
}
