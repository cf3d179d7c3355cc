namespace SpringQms.Calculations.Helical;

/// <summary>The tolerances of a cylindrical spring where its drawing is silent: those of its accuracy group.</summary>
internal class HelixTolerances(Coil coil, Conditions conditions)
{
    public virtual Figure Diameter => UsualTolerances.Diameter(coil.Diameter.Drawn, conditions.AccuracyGroup);

    /// <summary>The ± that a shop holds with care.</summary>
    public virtual double CarefulDiameter => UsualTolerances.CarefulDiameter(coil.Diameter.Drawn.Nominal);

    public virtual Figure Length(SizeValue length) => UsualTolerances.Length(length, conditions.AccuracyGroup);

    public virtual double CarefulLength(double length) => UsualTolerances.CarefulLength(length);

    public virtual LoadTolerance Force(double force) =>
        UsualTolerances.Force(conditions, coil.Section.WireDiameter ?? coil.Section.Radial);

    public virtual LoadTolerance Moment(double moment) => UsualTolerances.Moment(conditions);

    public virtual Figure Angle(SizeValue angle) => new(angle, Figure.FromDrawing);

    /// <summary>Null where a torsion spring's body has no tolerance.</summary>
    public virtual Figure? Body(double length) => null;

    /// <summary>Puts on the card, as quantities, the tolerances that had to be calculated.</summary>
    public virtual void Describe(Worksheet sheet) { }
}
