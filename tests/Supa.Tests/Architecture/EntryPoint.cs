using System.Reflection;

namespace Supa.Tests;

/// <summary>
/// One parameter of a public constructor, method or setter: a way for a user's value to enter the kit.
/// </summary>
internal sealed record EntryPoint(MethodBase Method, ParameterInfo Parameter)
{
    private const BindingFlags Declared =
        BindingFlags.Public | BindingFlags.Instance | BindingFlags.Static | BindingFlags.DeclaredOnly;

    private static readonly Assembly[] Libraries =
    [
        typeof(Estimate).Assembly,
        typeof(Economy.SupaModel).Assembly,
        typeof(Retirement.Projection).Assembly,
        typeof(Data.Calibrations).Assembly,
        typeof(Papers.Ledger).Assembly,
        typeof(Notebooks.Charts).Assembly,
    ];

    public static IEnumerable<string> Namespaces => PublicTypes.Select(type => type.Namespace!).Distinct();

    public bool AllowsNull => new NullabilityInfoContext().Create(Parameter).WriteState != NullabilityState.NotNull;

    private static IEnumerable<Type> PublicTypes => Libraries.SelectMany(library => library.GetExportedTypes());

    /// <summary>Those that take a reference type.</summary>
    public static IEnumerable<EntryPoint> In(string space) =>
        from type in PublicTypes
        where type.Namespace == space && !type.IsInterface
        let closed = type.IsGenericType ? type.MakeGenericType(Doubles(type.GetGenericArguments())) : type
        from method in closed.GetConstructors().Concat(closed.GetMethods(Declared).Select(Close))
        where !method.IsAbstract
        from parameter in method.GetParameters()
        where parameter.ParameterType is { IsValueType: false, IsByRef: false }
        select new EntryPoint(method, parameter);

    /// <summary>
    /// Calls it with this value, and stand-ins for all else. Gives the object made or changed, or the error.
    /// </summary>
    public object? Call(object? value, StandIns standIns)
    {
        var arguments = Array.ConvertAll(Method.GetParameters(), other =>
            other == Parameter ? value : standIns.For(other)
        );
        try
        {
            if (Method is ConstructorInfo constructor)
            {
                return constructor.Invoke(arguments);
            }

            var target = Method.IsStatic ? null : standIns.For(Method.DeclaringType!);
            return Method.Invoke(target, arguments) ?? target;
        }
        catch (TargetInvocationException failure)
        {
            return failure.InnerException;
        }
    }

    public override string ToString() => $"{Method.DeclaringType!.Name}.{Method.Name}({Parameter.Name})";

    private static MethodBase Close(MethodInfo method) =>
        method.IsGenericMethod ? method.MakeGenericMethod(Doubles(method.GetGenericArguments())) : method;

    private static Type[] Doubles(Type[] parameters) => Array.ConvertAll(parameters, _ => typeof(double));
}
