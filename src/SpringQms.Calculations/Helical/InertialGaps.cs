using SpringQms.Calculations.Drawings;

namespace SpringQms.Calculations.Helical;

/// <summary>The advised share of the highest force that is left above the working one (MU table 3).</summary>
internal static class InertialGaps
{
    public static Limits OfExtension => new(0.05, 0.10);

    public static Limits OfCompression(SpringClass springClass, bool isStranded = false)
    {
        if (isStranded)
        {
            return new(0.15, 0.40);
        }

        return springClass == SpringClass.III ? new(0.10, 0.40) : new(0.05, 0.25);
    }
}
