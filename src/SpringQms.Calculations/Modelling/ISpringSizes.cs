namespace SpringQms.Calculations.Modelling;

/// <summary>The sizes that a drawing gives for one kind of spring.</summary>
internal interface ISpringSizes
{
    SpringEnds Ends { get; }

    /// <summary>Checks the sizes and makes their model. Null if a size is faulty; the fields then hold why.</summary>
    SpringModel? Read(FieldReader fields, Conditions conditions);
}
