using System.Runtime.CompilerServices;

namespace PluckerGen.Numerics.Tests.Fixtures;

// Dimensions on both sides of each change of path: transposed up to 4, summed in lanes from 5, planar up to 31, unrolled up to 64, summed in blocks above 256.
[InlineArray(2)] internal struct Row2<T> { private T first; }
[InlineArray(3)] internal struct Row3<T> { private T first; }
[InlineArray(4)] internal struct Row4<T> { private T first; }
[InlineArray(7)] internal struct Row7<T> { private T first; }
[InlineArray(9)] internal struct Row9<T> { private T first; }
[InlineArray(31)] internal struct Row31<T> { private T first; }
[InlineArray(40)] internal struct Row40<T> { private T first; }
[InlineArray(64)] internal struct Row64<T> { private T first; }
[InlineArray(70)] internal struct Row70<T> { private T first; }
[InlineArray(300)] internal struct Row300<T> { private T first; }
[InlineArray(1024)] internal struct Row1024<T> { private T first; }

[Plucker] internal partial record struct LmpcSingle2(Row2<float> A, Row2<float> B) : ILine<LmpcSingle2, float>;
[Plucker] internal partial record struct LmpcDouble2(Row2<double> A, Row2<double> B) : ILine<LmpcDouble2, double>;
[Plucker] internal partial record struct LmpcSingle3(Row3<float> A, Row3<float> B) : ILine<LmpcSingle3, float>;
[Plucker] internal partial record struct LmpcDouble3(Row3<double> A, Row3<double> B) : ILine<LmpcDouble3, double>;
[Plucker] internal partial record struct LmpcSingle4(Row4<float> A, Row4<float> B) : ILine<LmpcSingle4, float>;
[Plucker] internal partial record struct LmpcDouble4(Row4<double> A, Row4<double> B) : ILine<LmpcDouble4, double>;
[Plucker] internal partial record struct LmpcSingle7(Row7<float> A, Row7<float> B) : ILine<LmpcSingle7, float>;
[Plucker] internal partial record struct LmpcDouble7(Row7<double> A, Row7<double> B) : ILine<LmpcDouble7, double>;
[Plucker] internal partial record struct LmpcSingle9(Row9<float> A, Row9<float> B) : ILine<LmpcSingle9, float>;
[Plucker] internal partial record struct LmpcDouble9(Row9<double> A, Row9<double> B) : ILine<LmpcDouble9, double>;
[Plucker] internal partial record struct LmpcSingle31(Row31<float> A, Row31<float> B) : ILine<LmpcSingle31, float>;
[Plucker] internal partial record struct LmpcDouble31(Row31<double> A, Row31<double> B) : ILine<LmpcDouble31, double>;
[Plucker] internal partial record struct LmpcSingle40(Row40<float> A, Row40<float> B) : ILine<LmpcSingle40, float>;
[Plucker] internal partial record struct LmpcDouble40(Row40<double> A, Row40<double> B) : ILine<LmpcDouble40, double>;
[Plucker] internal partial record struct LmpcSingle64(Row64<float> A, Row64<float> B) : ILine<LmpcSingle64, float>;
[Plucker] internal partial record struct LmpcDouble64(Row64<double> A, Row64<double> B) : ILine<LmpcDouble64, double>;
[Plucker] internal partial record struct LmpcSingle300(Row300<float> A, Row300<float> B) : ILine<LmpcSingle300, float>;
[Plucker] internal partial record struct LmpcDouble300(Row300<double> A, Row300<double> B) : ILine<LmpcDouble300, double>;
[Plucker] internal partial record struct LmpcSingle1024(Row1024<float> A, Row1024<float> B) : ILine<LmpcSingle1024, float>;
[Plucker] internal partial record struct LmpcDouble1024(Row1024<double> A, Row1024<double> B) : ILine<LmpcDouble1024, double>;

[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle2(Row2<float> A, Row2<float> B) : ILine<BsSingle2, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble2(Row2<double> A, Row2<double> B) : ILine<BsDouble2, double>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle3(Row3<float> A, Row3<float> B) : ILine<BsSingle3, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble3(Row3<double> A, Row3<double> B) : ILine<BsDouble3, double>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle4(Row4<float> A, Row4<float> B) : ILine<BsSingle4, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble4(Row4<double> A, Row4<double> B) : ILine<BsDouble4, double>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle7(Row7<float> A, Row7<float> B) : ILine<BsSingle7, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble7(Row7<double> A, Row7<double> B) : ILine<BsDouble7, double>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle40(Row40<float> A, Row40<float> B) : ILine<BsSingle40, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble40(Row40<double> A, Row40<double> B) : ILine<BsDouble40, double>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsSingle70(Row70<float> A, Row70<float> B) : ILine<BsSingle70, float>;
[Plucker(Method = CorrectionMethod.Bs)] internal partial record struct BsDouble70(Row70<double> A, Row70<double> B) : ILine<BsDouble70, double>;

[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle2(Row2<float> A, Row2<float> B) : ILine<BsLsvdSingle2, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble2(Row2<double> A, Row2<double> B) : ILine<BsLsvdDouble2, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle3(Row3<float> A, Row3<float> B) : ILine<BsLsvdSingle3, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble3(Row3<double> A, Row3<double> B) : ILine<BsLsvdDouble3, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle4(Row4<float> A, Row4<float> B) : ILine<BsLsvdSingle4, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble4(Row4<double> A, Row4<double> B) : ILine<BsLsvdDouble4, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle7(Row7<float> A, Row7<float> B) : ILine<BsLsvdSingle7, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble7(Row7<double> A, Row7<double> B) : ILine<BsLsvdDouble7, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle40(Row40<float> A, Row40<float> B) : ILine<BsLsvdSingle40, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble40(Row40<double> A, Row40<double> B) : ILine<BsLsvdDouble40, double>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdSingle70(Row70<float> A, Row70<float> B) : ILine<BsLsvdSingle70, float>;
[Plucker(Method = CorrectionMethod.BsLsvd)] internal partial record struct BsLsvdDouble70(Row70<double> A, Row70<double> B) : ILine<BsLsvdDouble70, double>;
