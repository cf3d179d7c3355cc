// A released type keeps its namespace, whichever folder it is in.
namespace SpringQms.Calculations.Process;

/// <summary>When a reading was taken.</summary>
public enum Occasion
{
    /// <summary>On a trial as coiled.</summary>
    Coiled,

    /// <summary>On a trial after heat treatment.</summary>
    HeatTreated,

    /// <summary>On a trial before its load test.</summary>
    BeforeLoadTest,

    /// <summary>On a trial after its load test.</summary>
    AfterLoadTest,

    /// <summary>On a production lot.</summary>
    Inspection,
}
