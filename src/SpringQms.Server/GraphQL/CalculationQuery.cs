using HotChocolate.Types;
using SpringQms.Calculations;
using SpringQms.Calculations.Drawings;
using SpringQms.Calculations.Results;

namespace SpringQms.Server.GraphQL;

[ExtendObjectType(OperationTypeNames.Query)]
internal sealed class CalculationQuery
{
    /// <summary>Verifies a drawing and stores nothing. Each fault of the drawing is an error of the response, with its code and field.</summary>
    /// <param name="drawing">The drawing.</param>
    public Verification? Calculate(Drawing drawing) => Calculator.Verify(drawing).OrErrors();

    /// <summary>The same, with the tolerance check and the coiling plan.</summary>
    /// <param name="drawing">The drawing.</param>
    public Assessment? Assess(Drawing drawing) => Calculator.Assess(drawing).OrErrors();
}
