using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Input;

namespace SpringQms.Calculations.Modelling;

internal interface ISpringSizes
{
    bool Takes(Method method) => method is Method.Rtm or Method.Ost;

    /// <summary>Null when the reader was given a fault.</summary>
    SpringModel? Read(FieldReader fields, Conditions conditions);
}

internal static class HelicalMethods
{
    public static bool HasHelicalSprings(this Method method) => method is Method.Rtm or Method.Ost or Method.En13906;
}
