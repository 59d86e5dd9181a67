/**
 */
package org.lapwing.model.internal.project;

import org.eclipse.emf.ecore.EAttribute;
import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.EDataType;
import org.eclipse.emf.ecore.EPackage;
import org.eclipse.emf.ecore.EReference;

import org.eclipse.emf.ecore.impl.EPackageImpl;

import org.lapwing.core.internal.design.Breakage;

import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.SafetyClass;
import org.lapwing.core.joint.TipShape;

import org.lapwing.core.material.AdhesiveFamily;
import org.lapwing.core.material.MaterialFamily;
import org.lapwing.core.material.Moisture;

/**
 * <!-- begin-user-doc -->
 * The <b>Package</b> for the model.
 * It contains accessors for the meta objects to represent
 * <ul>
 *   <li>each class,</li>
 *   <li>each feature of each class,</li>
 *   <li>each enum,</li>
 *   <li>and each data type</li>
 * </ul>
 * <!-- end-user-doc -->
 * @see org.lapwing.model.internal.project.ProjectFactory
 * @model kind="package"
 * @generated
 */
public class ProjectPackage extends EPackageImpl
{
	/**
	 * The package name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNAME = "project";

	/**
	 * The package namespace URI.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_URI = "urn:lapwing:project";

	/**
	 * The package namespace name.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final String eNS_PREFIX = "lapwing";

	/**
	 * The singleton instance of the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public static final ProjectPackage eINSTANCE = org.lapwing.model.internal.project.ProjectPackage.init();

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Element <em>Element</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Element
	 * @see org.lapwing.model.internal.project.ProjectPackage#getElement()
	 * @generated
	 */
	public static final int ELEMENT = 0;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT__LINE = 0;

	/**
	 * The number of structural features of the '<em>Element</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ELEMENT_FEATURE_COUNT = 1;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Project <em>Project</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Project
	 * @see org.lapwing.model.internal.project.ProjectPackage#getProject()
	 * @generated
	 */
	public static final int PROJECT = 1;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LINE = ELEMENT__LINE;

	/**
	 * The feature id for the '<em><b>Format</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__FORMAT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__NAME = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__NOTES = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Library</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LIBRARY = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Lowest Of All</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LOWEST_OF_ALL = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Factor Sets</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__FACTOR_SETS = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Materials</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__MATERIALS = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Laminates</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LAMINATES = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Adhesives</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__ADHESIVES = ELEMENT_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Load Cases</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__LOAD_CASES = ELEMENT_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Joints</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__JOINTS = ELEMENT_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Studies</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT__STUDIES = ELEMENT_FEATURE_COUNT + 11;

	/**
	 * The number of structural features of the '<em>Project</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int PROJECT_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 12;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Value <em>Value</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Value
	 * @see org.lapwing.model.internal.project.ProjectPackage#getValue()
	 * @generated
	 */
	public static final int VALUE = 2;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE__LINE = ELEMENT__LINE;

	/**
	 * The feature id for the '<em><b>Property</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE__PROPERTY = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Number</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE__NUMBER = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Draft</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE__DRAFT = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Source</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE__SOURCE = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Value</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUE_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Valued <em>Valued</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Valued
	 * @see org.lapwing.model.internal.project.ProjectPackage#getValued()
	 * @generated
	 */
	public static final int VALUED = 3;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUED__LINE = ELEMENT__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUED__VALUES = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The number of structural features of the '<em>Valued</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VALUED_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Entry <em>Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Entry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getEntry()
	 * @generated
	 */
	public static final int ENTRY = 4;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__ID = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__NAME = VALUED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__AFTER = VALUED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY__NOTES = VALUED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ENTRY_FEATURE_COUNT = VALUED_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.MaterialEntry <em>Material Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.MaterialEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getMaterialEntry()
	 * @generated
	 */
	public static final int MATERIAL_ENTRY = 5;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The feature id for the '<em><b>Ply</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__PLY = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY__FAMILY = ENTRY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Material Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int MATERIAL_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.LaminateEntry <em>Laminate Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.LaminateEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getLaminateEntry()
	 * @generated
	 */
	public static final int LAMINATE_ENTRY = 6;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__MATERIAL = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Layup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY__LAYUP = ENTRY_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Laminate Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LAMINATE_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.AdhesiveEntry <em>Adhesive Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.AdhesiveEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getAdhesiveEntry()
	 * @generated
	 */
	public static final int ADHESIVE_ENTRY = 7;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The feature id for the '<em><b>Points</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__POINTS = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Coupon</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__COUPON = ENTRY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY__FAMILY = ENTRY_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Adhesive Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHESIVE_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.TestPoint <em>Test Point</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.TestPoint
	 * @see org.lapwing.model.internal.project.ProjectPackage#getTestPoint()
	 * @generated
	 */
	public static final int TEST_POINT = 8;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT__MOISTURE = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Substrate</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT__SUBSTRATE = VALUED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Preparation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT__PREPARATION = VALUED_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Test Point</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_POINT_FEATURE_COUNT = VALUED_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.TestCoupon <em>Test Coupon</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.TestCoupon
	 * @see org.lapwing.model.internal.project.ProjectPackage#getTestCoupon()
	 * @generated
	 */
	public static final int TEST_COUPON = 9;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_COUPON__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_COUPON__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_COUPON__NAME = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Adherend</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_COUPON__ADHEREND = VALUED_FEATURE_COUNT + 1;

	/**
	 * The number of structural features of the '<em>Test Coupon</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_COUPON_FEATURE_COUNT = VALUED_FEATURE_COUNT + 2;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.FactorSetEntry <em>Factor Set Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.FactorSetEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getFactorSetEntry()
	 * @generated
	 */
	public static final int FACTOR_SET_ENTRY = 10;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The number of structural features of the '<em>Factor Set Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int FACTOR_SET_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.LoadCaseEntry <em>Load Case Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.LoadCaseEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getLoadCaseEntry()
	 * @generated
	 */
	public static final int LOAD_CASE_ENTRY = 11;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The number of structural features of the '<em>Load Case Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOAD_CASE_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.JointEntry <em>Joint Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.JointEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry()
	 * @generated
	 */
	public static final int JOINT_ENTRY = 12;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The feature id for the '<em><b>Type</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__TYPE = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Tip Shape</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__TIP_SHAPE = ENTRY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Preparation</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__PREPARATION = ENTRY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Adhesive</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__ADHESIVE = ENTRY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Checked By</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__CHECKED_BY = ENTRY_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Checked Digest</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__CHECKED_DIGEST = ENTRY_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Adherend1</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__ADHEREND1 = ENTRY_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Adherend2</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__ADHEREND2 = ENTRY_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Loadings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__LOADINGS = ENTRY_FEATURE_COUNT + 8;

	/**
	 * The feature id for the '<em><b>Specimens</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__SPECIMENS = ENTRY_FEATURE_COUNT + 9;

	/**
	 * The feature id for the '<em><b>Design Methods</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__DESIGN_METHODS = ENTRY_FEATURE_COUNT + 10;

	/**
	 * The feature id for the '<em><b>Plugin Methods</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__PLUGIN_METHODS = ENTRY_FEATURE_COUNT + 11;

	/**
	 * The feature id for the '<em><b>Settings</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__SETTINGS = ENTRY_FEATURE_COUNT + 12;

	/**
	 * The feature id for the '<em><b>Elements</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__ELEMENTS = ENTRY_FEATURE_COUNT + 13;

	/**
	 * The feature id for the '<em><b>Model X</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__MODEL_X = ENTRY_FEATURE_COUNT + 14;

	/**
	 * The feature id for the '<em><b>Model Z</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__MODEL_Z = ENTRY_FEATURE_COUNT + 15;

	/**
	 * The feature id for the '<em><b>Group</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY__GROUP = ENTRY_FEATURE_COUNT + 16;

	/**
	 * The number of structural features of the '<em>Joint Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int JOINT_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 17;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.AdherendPart <em>Adherend Part</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.AdherendPart
	 * @see org.lapwing.model.internal.project.ProjectPackage#getAdherendPart()
	 * @generated
	 */
	public static final int ADHEREND_PART = 13;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Material</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__MATERIAL = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Laminate</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__LAMINATE = VALUED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Layup</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__LAYUP = VALUED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Family</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART__FAMILY = VALUED_FEATURE_COUNT + 3;

	/**
	 * The number of structural features of the '<em>Adherend Part</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int ADHEREND_PART_FEATURE_COUNT = VALUED_FEATURE_COUNT + 4;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Loading <em>Loading</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Loading
	 * @see org.lapwing.model.internal.project.ProjectPackage#getLoading()
	 * @generated
	 */
	public static final int LOADING = 14;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Load Case</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__LOAD_CASE = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__MOISTURE = VALUED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Cyclic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__CYCLIC = VALUED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Safety Class</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__SAFETY_CLASS = VALUED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Sustained</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__SUSTAINED = VALUED_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Blocks</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING__BLOCKS = VALUED_FEATURE_COUNT + 5;

	/**
	 * The number of structural features of the '<em>Loading</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int LOADING_FEATURE_COUNT = VALUED_FEATURE_COUNT + 6;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.TestSpecimen <em>Test Specimen</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.TestSpecimen
	 * @see org.lapwing.model.internal.project.ProjectPackage#getTestSpecimen()
	 * @generated
	 */
	public static final int TEST_SPECIMEN = 15;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__LINE = VALUED__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__VALUES = VALUED__VALUES;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__NAME = VALUED_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Batch</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__BATCH = VALUED_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Moisture</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__MOISTURE = VALUED_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Cyclic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__CYCLIC = VALUED_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Breakage</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN__BREAKAGE = VALUED_FEATURE_COUNT + 4;

	/**
	 * The number of structural features of the '<em>Test Specimen</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int TEST_SPECIMEN_FEATURE_COUNT = VALUED_FEATURE_COUNT + 5;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.MethodSetting <em>Method Setting</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.MethodSetting
	 * @see org.lapwing.model.internal.project.ProjectPackage#getMethodSetting()
	 * @generated
	 */
	public static final int METHOD_SETTING = 16;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_SETTING__LINE = ELEMENT__LINE;

	/**
	 * The feature id for the '<em><b>Method</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_SETTING__METHOD = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Key</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_SETTING__KEY = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Value</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_SETTING__VALUE = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The number of structural features of the '<em>Method Setting</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int METHOD_SETTING_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.StudyEntry <em>Study Entry</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.StudyEntry
	 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry()
	 * @generated
	 */
	public static final int STUDY_ENTRY = 17;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__LINE = ENTRY__LINE;

	/**
	 * The feature id for the '<em><b>Values</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__VALUES = ENTRY__VALUES;

	/**
	 * The feature id for the '<em><b>Id</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__ID = ENTRY__ID;

	/**
	 * The feature id for the '<em><b>Name</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__NAME = ENTRY__NAME;

	/**
	 * The feature id for the '<em><b>After</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__AFTER = ENTRY__AFTER;

	/**
	 * The feature id for the '<em><b>Notes</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__NOTES = ENTRY__NOTES;

	/**
	 * The feature id for the '<em><b>Kind</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__KIND = ENTRY_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>Joint</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__JOINT = ENTRY_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>Load Case</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__LOAD_CASE = ENTRY_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Quantity</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__QUANTITY = ENTRY_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Samples</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__SAMPLES = ENTRY_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Seed</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__SEED = ENTRY_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Methods</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__METHODS = ENTRY_FEATURE_COUNT + 6;

	/**
	 * The feature id for the '<em><b>Options</b></em>' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__OPTIONS = ENTRY_FEATURE_COUNT + 7;

	/**
	 * The feature id for the '<em><b>Variations</b></em>' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY__VARIATIONS = ENTRY_FEATURE_COUNT + 8;

	/**
	 * The number of structural features of the '<em>Study Entry</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int STUDY_ENTRY_FEATURE_COUNT = ENTRY_FEATURE_COUNT + 9;

	/**
	 * The meta object id for the '{@link org.lapwing.model.internal.project.Variation <em>Variation</em>}' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.model.internal.project.Variation
	 * @see org.lapwing.model.internal.project.ProjectPackage#getVariation()
	 * @generated
	 */
	public static final int VARIATION = 18;

	/**
	 * The feature id for the '<em><b>Line</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__LINE = ELEMENT__LINE;

	/**
	 * The feature id for the '<em><b>Input</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__INPUT = ELEMENT_FEATURE_COUNT + 0;

	/**
	 * The feature id for the '<em><b>From</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__FROM = ELEMENT_FEATURE_COUNT + 1;

	/**
	 * The feature id for the '<em><b>To</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__TO = ELEMENT_FEATURE_COUNT + 2;

	/**
	 * The feature id for the '<em><b>Steps</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__STEPS = ELEMENT_FEATURE_COUNT + 3;

	/**
	 * The feature id for the '<em><b>Logarithmic</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__LOGARITHMIC = ELEMENT_FEATURE_COUNT + 4;

	/**
	 * The feature id for the '<em><b>Distribution</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__DISTRIBUTION = ELEMENT_FEATURE_COUNT + 5;

	/**
	 * The feature id for the '<em><b>Spread</b></em>' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION__SPREAD = ELEMENT_FEATURE_COUNT + 6;

	/**
	 * The number of structural features of the '<em>Variation</em>' class.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 * @ordered
	 */
	public static final int VARIATION_FEATURE_COUNT = ELEMENT_FEATURE_COUNT + 7;

	/**
	 * The meta object id for the '<em>Joint Type</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.joint.JointType
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointType()
	 * @generated
	 */
	public static final int JOINT_TYPE = 19;

	/**
	 * The meta object id for the '<em>Tip Shape</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.joint.TipShape
	 * @see org.lapwing.model.internal.project.ProjectPackage#getTipShape()
	 * @generated
	 */
	public static final int TIP_SHAPE = 20;

	/**
	 * The meta object id for the '<em>Safety Class</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.joint.SafetyClass
	 * @see org.lapwing.model.internal.project.ProjectPackage#getSafetyClass()
	 * @generated
	 */
	public static final int SAFETY_CLASS = 21;

	/**
	 * The meta object id for the '<em>Moisture</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.material.Moisture
	 * @see org.lapwing.model.internal.project.ProjectPackage#getMoisture()
	 * @generated
	 */
	public static final int MOISTURE = 22;

	/**
	 * The meta object id for the '<em>Adhesive Family</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.material.AdhesiveFamily
	 * @see org.lapwing.model.internal.project.ProjectPackage#getAdhesiveFamily()
	 * @generated
	 */
	public static final int ADHESIVE_FAMILY = 23;

	/**
	 * The meta object id for the '<em>Material Family</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.material.MaterialFamily
	 * @see org.lapwing.model.internal.project.ProjectPackage#getMaterialFamily()
	 * @generated
	 */
	public static final int MATERIAL_FAMILY = 24;

	/**
	 * The meta object id for the '<em>Breakage</em>' data type.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.lapwing.core.internal.design.Breakage
	 * @see org.lapwing.model.internal.project.ProjectPackage#getBreakage()
	 * @generated
	 */
	public static final int BREAKAGE = 25;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass elementEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass projectEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valueEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass valuedEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass entryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass materialEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass laminateEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass adhesiveEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass testPointEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass testCouponEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass factorSetEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadCaseEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass jointEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass adherendPartEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass loadingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass testSpecimenEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass methodSettingEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass studyEntryEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EClass variationEClass = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType jointTypeEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType tipShapeEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType safetyClassEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType moistureEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType adhesiveFamilyEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType materialFamilyEDataType = null;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private EDataType breakageEDataType = null;

	/**
	 * Creates an instance of the model <b>Package</b>, registered with
	 * {@link org.eclipse.emf.ecore.EPackage.Registry EPackage.Registry} by the package
	 * package URI value.
	 * <p>Note: the correct way to create the package is via the static
	 * factory method {@link #init init()}, which also performs
	 * initialization of the package, or returns the registered package,
	 * if one already exists.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see org.eclipse.emf.ecore.EPackage.Registry
	 * @see org.lapwing.model.internal.project.ProjectPackage#eNS_URI
	 * @see #init()
	 * @generated
	 */
	private ProjectPackage()
	{
		super(eNS_URI, ProjectFactory.eINSTANCE);
	}
	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private static boolean isInited = false;

	/**
	 * Creates, registers, and initializes the <b>Package</b> for this model, and for any others upon which it depends.
	 *
	 * <p>This method is used to initialize {@link ProjectPackage#eINSTANCE} when that field is accessed.
	 * Clients should not invoke it directly. Instead, they should simply access that field to obtain the package.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #eNS_URI
	 * @see #createPackageContents()
	 * @see #initializePackageContents()
	 * @generated
	 */
	public static ProjectPackage init()
	{
		if (isInited) return (ProjectPackage)EPackage.Registry.INSTANCE.getEPackage(ProjectPackage.eNS_URI);

		// Obtain or create and register package
		Object registeredProjectPackage = EPackage.Registry.INSTANCE.get(eNS_URI);
		ProjectPackage theProjectPackage = registeredProjectPackage instanceof ProjectPackage ? (ProjectPackage)registeredProjectPackage : new ProjectPackage();

		isInited = true;

		// Create package meta-data objects
		theProjectPackage.createPackageContents();

		// Initialize created meta-data
		theProjectPackage.initializePackageContents();

		// Mark meta-data to indicate it can't be changed
		theProjectPackage.freeze();

		// Update the registry and return the package
		EPackage.Registry.INSTANCE.put(ProjectPackage.eNS_URI, theProjectPackage);
		return theProjectPackage;
	}


	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Element <em>Element</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Element</em>'.
	 * @see org.lapwing.model.internal.project.Element
	 * @generated
	 */
	public EClass getElement()
	{
		return elementEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Element#getLine <em>Line</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Line</em>'.
	 * @see org.lapwing.model.internal.project.Element#getLine()
	 * @see #getElement()
	 * @generated
	 */
	public EAttribute getElement_Line()
	{
		return (EAttribute)elementEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Project <em>Project</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Project</em>'.
	 * @see org.lapwing.model.internal.project.Project
	 * @generated
	 */
	public EClass getProject()
	{
		return projectEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Project#getFormat <em>Format</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Format</em>'.
	 * @see org.lapwing.model.internal.project.Project#getFormat()
	 * @see #getProject()
	 * @generated
	 */
	public EAttribute getProject_Format()
	{
		return (EAttribute)projectEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Project#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.lapwing.model.internal.project.Project#getName()
	 * @see #getProject()
	 * @generated
	 */
	public EAttribute getProject_Name()
	{
		return (EAttribute)projectEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Project#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.lapwing.model.internal.project.Project#getNotes()
	 * @see #getProject()
	 * @generated
	 */
	public EAttribute getProject_Notes()
	{
		return (EAttribute)projectEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Project#getLibrary <em>Library</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Library</em>'.
	 * @see org.lapwing.model.internal.project.Project#getLibrary()
	 * @see #getProject()
	 * @generated
	 */
	public EAttribute getProject_Library()
	{
		return (EAttribute)projectEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Project#isLowestOfAll <em>Lowest Of All</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Lowest Of All</em>'.
	 * @see org.lapwing.model.internal.project.Project#isLowestOfAll()
	 * @see #getProject()
	 * @generated
	 */
	public EAttribute getProject_LowestOfAll()
	{
		return (EAttribute)projectEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getFactorSets <em>Factor Sets</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Factor Sets</em>'.
	 * @see org.lapwing.model.internal.project.Project#getFactorSets()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_FactorSets()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getMaterials <em>Materials</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Materials</em>'.
	 * @see org.lapwing.model.internal.project.Project#getMaterials()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Materials()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getLaminates <em>Laminates</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Laminates</em>'.
	 * @see org.lapwing.model.internal.project.Project#getLaminates()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Laminates()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getAdhesives <em>Adhesives</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Adhesives</em>'.
	 * @see org.lapwing.model.internal.project.Project#getAdhesives()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Adhesives()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getLoadCases <em>Load Cases</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Load Cases</em>'.
	 * @see org.lapwing.model.internal.project.Project#getLoadCases()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_LoadCases()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getJoints <em>Joints</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Joints</em>'.
	 * @see org.lapwing.model.internal.project.Project#getJoints()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Joints()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Project#getStudies <em>Studies</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Studies</em>'.
	 * @see org.lapwing.model.internal.project.Project#getStudies()
	 * @see #getProject()
	 * @generated
	 */
	public EReference getProject_Studies()
	{
		return (EReference)projectEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Value <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Value</em>'.
	 * @see org.lapwing.model.internal.project.Value
	 * @generated
	 */
	public EClass getValue()
	{
		return valueEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Value#getProperty <em>Property</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Property</em>'.
	 * @see org.lapwing.model.internal.project.Value#getProperty()
	 * @see #getValue()
	 * @generated
	 */
	public EAttribute getValue_Property()
	{
		return (EAttribute)valueEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Value#getNumber <em>Number</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Number</em>'.
	 * @see org.lapwing.model.internal.project.Value#getNumber()
	 * @see #getValue()
	 * @generated
	 */
	public EAttribute getValue_Number()
	{
		return (EAttribute)valueEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Value#getDraft <em>Draft</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Draft</em>'.
	 * @see org.lapwing.model.internal.project.Value#getDraft()
	 * @see #getValue()
	 * @generated
	 */
	public EAttribute getValue_Draft()
	{
		return (EAttribute)valueEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Value#getSource <em>Source</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Source</em>'.
	 * @see org.lapwing.model.internal.project.Value#getSource()
	 * @see #getValue()
	 * @generated
	 */
	public EAttribute getValue_Source()
	{
		return (EAttribute)valueEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Valued <em>Valued</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Valued</em>'.
	 * @see org.lapwing.model.internal.project.Valued
	 * @generated
	 */
	public EClass getValued()
	{
		return valuedEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.Valued#getValues <em>Values</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Values</em>'.
	 * @see org.lapwing.model.internal.project.Valued#getValues()
	 * @see #getValued()
	 * @generated
	 */
	public EReference getValued_Values()
	{
		return (EReference)valuedEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Entry <em>Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Entry</em>'.
	 * @see org.lapwing.model.internal.project.Entry
	 * @generated
	 */
	public EClass getEntry()
	{
		return entryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Entry#getId <em>Id</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Id</em>'.
	 * @see org.lapwing.model.internal.project.Entry#getId()
	 * @see #getEntry()
	 * @generated
	 */
	public EAttribute getEntry_Id()
	{
		return (EAttribute)entryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Entry#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.lapwing.model.internal.project.Entry#getName()
	 * @see #getEntry()
	 * @generated
	 */
	public EAttribute getEntry_Name()
	{
		return (EAttribute)entryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Entry#getAfter <em>After</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>After</em>'.
	 * @see org.lapwing.model.internal.project.Entry#getAfter()
	 * @see #getEntry()
	 * @generated
	 */
	public EAttribute getEntry_After()
	{
		return (EAttribute)entryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Entry#getNotes <em>Notes</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Notes</em>'.
	 * @see org.lapwing.model.internal.project.Entry#getNotes()
	 * @see #getEntry()
	 * @generated
	 */
	public EAttribute getEntry_Notes()
	{
		return (EAttribute)entryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.MaterialEntry <em>Material Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Material Entry</em>'.
	 * @see org.lapwing.model.internal.project.MaterialEntry
	 * @generated
	 */
	public EClass getMaterialEntry()
	{
		return materialEntryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.MaterialEntry#isPly <em>Ply</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Ply</em>'.
	 * @see org.lapwing.model.internal.project.MaterialEntry#isPly()
	 * @see #getMaterialEntry()
	 * @generated
	 */
	public EAttribute getMaterialEntry_Ply()
	{
		return (EAttribute)materialEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.MaterialEntry#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.lapwing.model.internal.project.MaterialEntry#getFamily()
	 * @see #getMaterialEntry()
	 * @generated
	 */
	public EAttribute getMaterialEntry_Family()
	{
		return (EAttribute)materialEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.LaminateEntry <em>Laminate Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Laminate Entry</em>'.
	 * @see org.lapwing.model.internal.project.LaminateEntry
	 * @generated
	 */
	public EClass getLaminateEntry()
	{
		return laminateEntryEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.LaminateEntry#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.lapwing.model.internal.project.LaminateEntry#getMaterial()
	 * @see #getLaminateEntry()
	 * @generated
	 */
	public EReference getLaminateEntry_Material()
	{
		return (EReference)laminateEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.LaminateEntry#getLayup <em>Layup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layup</em>'.
	 * @see org.lapwing.model.internal.project.LaminateEntry#getLayup()
	 * @see #getLaminateEntry()
	 * @generated
	 */
	public EAttribute getLaminateEntry_Layup()
	{
		return (EAttribute)laminateEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.AdhesiveEntry <em>Adhesive Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Adhesive Entry</em>'.
	 * @see org.lapwing.model.internal.project.AdhesiveEntry
	 * @generated
	 */
	public EClass getAdhesiveEntry()
	{
		return adhesiveEntryEClass;
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.AdhesiveEntry#getPoints <em>Points</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Points</em>'.
	 * @see org.lapwing.model.internal.project.AdhesiveEntry#getPoints()
	 * @see #getAdhesiveEntry()
	 * @generated
	 */
	public EReference getAdhesiveEntry_Points()
	{
		return (EReference)adhesiveEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.lapwing.model.internal.project.AdhesiveEntry#getCoupon <em>Coupon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Coupon</em>'.
	 * @see org.lapwing.model.internal.project.AdhesiveEntry#getCoupon()
	 * @see #getAdhesiveEntry()
	 * @generated
	 */
	public EReference getAdhesiveEntry_Coupon()
	{
		return (EReference)adhesiveEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.AdhesiveEntry#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.lapwing.model.internal.project.AdhesiveEntry#getFamily()
	 * @see #getAdhesiveEntry()
	 * @generated
	 */
	public EAttribute getAdhesiveEntry_Family()
	{
		return (EAttribute)adhesiveEntryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.TestPoint <em>Test Point</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Test Point</em>'.
	 * @see org.lapwing.model.internal.project.TestPoint
	 * @generated
	 */
	public EClass getTestPoint()
	{
		return testPointEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestPoint#getMoisture <em>Moisture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Moisture</em>'.
	 * @see org.lapwing.model.internal.project.TestPoint#getMoisture()
	 * @see #getTestPoint()
	 * @generated
	 */
	public EAttribute getTestPoint_Moisture()
	{
		return (EAttribute)testPointEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestPoint#getSubstrate <em>Substrate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Substrate</em>'.
	 * @see org.lapwing.model.internal.project.TestPoint#getSubstrate()
	 * @see #getTestPoint()
	 * @generated
	 */
	public EAttribute getTestPoint_Substrate()
	{
		return (EAttribute)testPointEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestPoint#getPreparation <em>Preparation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Preparation</em>'.
	 * @see org.lapwing.model.internal.project.TestPoint#getPreparation()
	 * @see #getTestPoint()
	 * @generated
	 */
	public EAttribute getTestPoint_Preparation()
	{
		return (EAttribute)testPointEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.TestCoupon <em>Test Coupon</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Test Coupon</em>'.
	 * @see org.lapwing.model.internal.project.TestCoupon
	 * @generated
	 */
	public EClass getTestCoupon()
	{
		return testCouponEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestCoupon#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.lapwing.model.internal.project.TestCoupon#getName()
	 * @see #getTestCoupon()
	 * @generated
	 */
	public EAttribute getTestCoupon_Name()
	{
		return (EAttribute)testCouponEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.lapwing.model.internal.project.TestCoupon#getAdherend <em>Adherend</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Adherend</em>'.
	 * @see org.lapwing.model.internal.project.TestCoupon#getAdherend()
	 * @see #getTestCoupon()
	 * @generated
	 */
	public EReference getTestCoupon_Adherend()
	{
		return (EReference)testCouponEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.FactorSetEntry <em>Factor Set Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Factor Set Entry</em>'.
	 * @see org.lapwing.model.internal.project.FactorSetEntry
	 * @generated
	 */
	public EClass getFactorSetEntry()
	{
		return factorSetEntryEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.LoadCaseEntry <em>Load Case Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Load Case Entry</em>'.
	 * @see org.lapwing.model.internal.project.LoadCaseEntry
	 * @generated
	 */
	public EClass getLoadCaseEntry()
	{
		return loadCaseEntryEClass;
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.JointEntry <em>Joint Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Joint Entry</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry
	 * @generated
	 */
	public EClass getJointEntry()
	{
		return jointEntryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getType <em>Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Type</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getType()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_Type()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getTipShape <em>Tip Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Tip Shape</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getTipShape()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_TipShape()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getPreparation <em>Preparation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Preparation</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getPreparation()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_Preparation()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.JointEntry#getAdhesive <em>Adhesive</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Adhesive</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getAdhesive()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Adhesive()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getCheckedBy <em>Checked By</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checked By</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getCheckedBy()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_CheckedBy()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getCheckedDigest <em>Checked Digest</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Checked Digest</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getCheckedDigest()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_CheckedDigest()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.lapwing.model.internal.project.JointEntry#getAdherend1 <em>Adherend1</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Adherend1</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getAdherend1()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Adherend1()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the containment reference '{@link org.lapwing.model.internal.project.JointEntry#getAdherend2 <em>Adherend2</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference '<em>Adherend2</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getAdherend2()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Adherend2()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.JointEntry#getLoadings <em>Loadings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Loadings</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getLoadings()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Loadings()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.JointEntry#getSpecimens <em>Specimens</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Specimens</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getSpecimens()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Specimens()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(9);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.lapwing.model.internal.project.JointEntry#getDesignMethods <em>Design Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Design Methods</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getDesignMethods()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_DesignMethods()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(10);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.lapwing.model.internal.project.JointEntry#getPluginMethods <em>Plugin Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Plugin Methods</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getPluginMethods()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_PluginMethods()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(11);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.JointEntry#getSettings <em>Settings</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Settings</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getSettings()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EReference getJointEntry_Settings()
	{
		return (EReference)jointEntryEClass.getEStructuralFeatures().get(12);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getElements <em>Elements</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Elements</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getElements()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_Elements()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(13);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getModelX <em>Model X</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model X</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getModelX()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_ModelX()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(14);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getModelZ <em>Model Z</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Model Z</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getModelZ()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_ModelZ()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(15);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.JointEntry#getGroup <em>Group</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Group</em>'.
	 * @see org.lapwing.model.internal.project.JointEntry#getGroup()
	 * @see #getJointEntry()
	 * @generated
	 */
	public EAttribute getJointEntry_Group()
	{
		return (EAttribute)jointEntryEClass.getEStructuralFeatures().get(16);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.AdherendPart <em>Adherend Part</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Adherend Part</em>'.
	 * @see org.lapwing.model.internal.project.AdherendPart
	 * @generated
	 */
	public EClass getAdherendPart()
	{
		return adherendPartEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.AdherendPart#getMaterial <em>Material</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Material</em>'.
	 * @see org.lapwing.model.internal.project.AdherendPart#getMaterial()
	 * @see #getAdherendPart()
	 * @generated
	 */
	public EReference getAdherendPart_Material()
	{
		return (EReference)adherendPartEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.AdherendPart#getLaminate <em>Laminate</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Laminate</em>'.
	 * @see org.lapwing.model.internal.project.AdherendPart#getLaminate()
	 * @see #getAdherendPart()
	 * @generated
	 */
	public EReference getAdherendPart_Laminate()
	{
		return (EReference)adherendPartEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.AdherendPart#getLayup <em>Layup</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Layup</em>'.
	 * @see org.lapwing.model.internal.project.AdherendPart#getLayup()
	 * @see #getAdherendPart()
	 * @generated
	 */
	public EAttribute getAdherendPart_Layup()
	{
		return (EAttribute)adherendPartEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.AdherendPart#getFamily <em>Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Family</em>'.
	 * @see org.lapwing.model.internal.project.AdherendPart#getFamily()
	 * @see #getAdherendPart()
	 * @generated
	 */
	public EAttribute getAdherendPart_Family()
	{
		return (EAttribute)adherendPartEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Loading <em>Loading</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Loading</em>'.
	 * @see org.lapwing.model.internal.project.Loading
	 * @generated
	 */
	public EClass getLoading()
	{
		return loadingEClass;
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.Loading#getLoadCase <em>Load Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Load Case</em>'.
	 * @see org.lapwing.model.internal.project.Loading#getLoadCase()
	 * @see #getLoading()
	 * @generated
	 */
	public EReference getLoading_LoadCase()
	{
		return (EReference)loadingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Loading#getMoisture <em>Moisture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Moisture</em>'.
	 * @see org.lapwing.model.internal.project.Loading#getMoisture()
	 * @see #getLoading()
	 * @generated
	 */
	public EAttribute getLoading_Moisture()
	{
		return (EAttribute)loadingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Loading#isCyclic <em>Cyclic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cyclic</em>'.
	 * @see org.lapwing.model.internal.project.Loading#isCyclic()
	 * @see #getLoading()
	 * @generated
	 */
	public EAttribute getLoading_Cyclic()
	{
		return (EAttribute)loadingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Loading#getSafetyClass <em>Safety Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Safety Class</em>'.
	 * @see org.lapwing.model.internal.project.Loading#getSafetyClass()
	 * @see #getLoading()
	 * @generated
	 */
	public EAttribute getLoading_SafetyClass()
	{
		return (EAttribute)loadingEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Loading#isSustained <em>Sustained</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Sustained</em>'.
	 * @see org.lapwing.model.internal.project.Loading#isSustained()
	 * @see #getLoading()
	 * @generated
	 */
	public EAttribute getLoading_Sustained()
	{
		return (EAttribute)loadingEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.lapwing.model.internal.project.Loading#getBlocks <em>Blocks</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Blocks</em>'.
	 * @see org.lapwing.model.internal.project.Loading#getBlocks()
	 * @see #getLoading()
	 * @generated
	 */
	public EAttribute getLoading_Blocks()
	{
		return (EAttribute)loadingEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.TestSpecimen <em>Test Specimen</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Test Specimen</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen
	 * @generated
	 */
	public EClass getTestSpecimen()
	{
		return testSpecimenEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestSpecimen#getName <em>Name</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Name</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen#getName()
	 * @see #getTestSpecimen()
	 * @generated
	 */
	public EAttribute getTestSpecimen_Name()
	{
		return (EAttribute)testSpecimenEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestSpecimen#getBatch <em>Batch</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Batch</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen#getBatch()
	 * @see #getTestSpecimen()
	 * @generated
	 */
	public EAttribute getTestSpecimen_Batch()
	{
		return (EAttribute)testSpecimenEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestSpecimen#getMoisture <em>Moisture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Moisture</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen#getMoisture()
	 * @see #getTestSpecimen()
	 * @generated
	 */
	public EAttribute getTestSpecimen_Moisture()
	{
		return (EAttribute)testSpecimenEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestSpecimen#isCyclic <em>Cyclic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Cyclic</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen#isCyclic()
	 * @see #getTestSpecimen()
	 * @generated
	 */
	public EAttribute getTestSpecimen_Cyclic()
	{
		return (EAttribute)testSpecimenEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.TestSpecimen#getBreakage <em>Breakage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Breakage</em>'.
	 * @see org.lapwing.model.internal.project.TestSpecimen#getBreakage()
	 * @see #getTestSpecimen()
	 * @generated
	 */
	public EAttribute getTestSpecimen_Breakage()
	{
		return (EAttribute)testSpecimenEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.MethodSetting <em>Method Setting</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Method Setting</em>'.
	 * @see org.lapwing.model.internal.project.MethodSetting
	 * @generated
	 */
	public EClass getMethodSetting()
	{
		return methodSettingEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.MethodSetting#getMethod <em>Method</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Method</em>'.
	 * @see org.lapwing.model.internal.project.MethodSetting#getMethod()
	 * @see #getMethodSetting()
	 * @generated
	 */
	public EAttribute getMethodSetting_Method()
	{
		return (EAttribute)methodSettingEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.MethodSetting#getKey <em>Key</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Key</em>'.
	 * @see org.lapwing.model.internal.project.MethodSetting#getKey()
	 * @see #getMethodSetting()
	 * @generated
	 */
	public EAttribute getMethodSetting_Key()
	{
		return (EAttribute)methodSettingEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.MethodSetting#getValue <em>Value</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Value</em>'.
	 * @see org.lapwing.model.internal.project.MethodSetting#getValue()
	 * @see #getMethodSetting()
	 * @generated
	 */
	public EAttribute getMethodSetting_Value()
	{
		return (EAttribute)methodSettingEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.StudyEntry <em>Study Entry</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Study Entry</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry
	 * @generated
	 */
	public EClass getStudyEntry()
	{
		return studyEntryEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.StudyEntry#getKind <em>Kind</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Kind</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getKind()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Kind()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.StudyEntry#getJoint <em>Joint</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Joint</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getJoint()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EReference getStudyEntry_Joint()
	{
		return (EReference)studyEntryEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the reference '{@link org.lapwing.model.internal.project.StudyEntry#getLoadCase <em>Load Case</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the reference '<em>Load Case</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getLoadCase()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EReference getStudyEntry_LoadCase()
	{
		return (EReference)studyEntryEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.StudyEntry#getQuantity <em>Quantity</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Quantity</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getQuantity()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Quantity()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.StudyEntry#getSamples <em>Samples</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Samples</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getSamples()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Samples()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.StudyEntry#getSeed <em>Seed</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Seed</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getSeed()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Seed()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.lapwing.model.internal.project.StudyEntry#getMethods <em>Methods</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Methods</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getMethods()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Methods()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for the attribute list '{@link org.lapwing.model.internal.project.StudyEntry#getOptions <em>Options</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute list '<em>Options</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getOptions()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EAttribute getStudyEntry_Options()
	{
		return (EAttribute)studyEntryEClass.getEStructuralFeatures().get(7);
	}

	/**
	 * Returns the meta object for the containment reference list '{@link org.lapwing.model.internal.project.StudyEntry#getVariations <em>Variations</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the containment reference list '<em>Variations</em>'.
	 * @see org.lapwing.model.internal.project.StudyEntry#getVariations()
	 * @see #getStudyEntry()
	 * @generated
	 */
	public EReference getStudyEntry_Variations()
	{
		return (EReference)studyEntryEClass.getEStructuralFeatures().get(8);
	}

	/**
	 * Returns the meta object for class '{@link org.lapwing.model.internal.project.Variation <em>Variation</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for class '<em>Variation</em>'.
	 * @see org.lapwing.model.internal.project.Variation
	 * @generated
	 */
	public EClass getVariation()
	{
		return variationEClass;
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getInput <em>Input</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Input</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getInput()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Input()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(0);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getFrom <em>From</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>From</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getFrom()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_From()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(1);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getTo <em>To</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>To</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getTo()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_To()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(2);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getSteps <em>Steps</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Steps</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getSteps()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Steps()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(3);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#isLogarithmic <em>Logarithmic</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Logarithmic</em>'.
	 * @see org.lapwing.model.internal.project.Variation#isLogarithmic()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Logarithmic()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(4);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getDistribution <em>Distribution</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Distribution</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getDistribution()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Distribution()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(5);
	}

	/**
	 * Returns the meta object for the attribute '{@link org.lapwing.model.internal.project.Variation#getSpread <em>Spread</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for the attribute '<em>Spread</em>'.
	 * @see org.lapwing.model.internal.project.Variation#getSpread()
	 * @see #getVariation()
	 * @generated
	 */
	public EAttribute getVariation_Spread()
	{
		return (EAttribute)variationEClass.getEStructuralFeatures().get(6);
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.joint.JointType <em>Joint Type</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Joint Type</em>'.
	 * @see org.lapwing.core.joint.JointType
	 * @model instanceClass="org.lapwing.core.joint.JointType"
	 * @generated
	 */
	public EDataType getJointType()
	{
		return jointTypeEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.joint.TipShape <em>Tip Shape</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Tip Shape</em>'.
	 * @see org.lapwing.core.joint.TipShape
	 * @model instanceClass="org.lapwing.core.joint.TipShape"
	 * @generated
	 */
	public EDataType getTipShape()
	{
		return tipShapeEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.joint.SafetyClass <em>Safety Class</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Safety Class</em>'.
	 * @see org.lapwing.core.joint.SafetyClass
	 * @model instanceClass="org.lapwing.core.joint.SafetyClass"
	 * @generated
	 */
	public EDataType getSafetyClass()
	{
		return safetyClassEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.material.Moisture <em>Moisture</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Moisture</em>'.
	 * @see org.lapwing.core.material.Moisture
	 * @model instanceClass="org.lapwing.core.material.Moisture"
	 * @generated
	 */
	public EDataType getMoisture()
	{
		return moistureEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.material.AdhesiveFamily <em>Adhesive Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Adhesive Family</em>'.
	 * @see org.lapwing.core.material.AdhesiveFamily
	 * @model instanceClass="org.lapwing.core.material.AdhesiveFamily"
	 * @generated
	 */
	public EDataType getAdhesiveFamily()
	{
		return adhesiveFamilyEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.material.MaterialFamily <em>Material Family</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Material Family</em>'.
	 * @see org.lapwing.core.material.MaterialFamily
	 * @model instanceClass="org.lapwing.core.material.MaterialFamily"
	 * @generated
	 */
	public EDataType getMaterialFamily()
	{
		return materialFamilyEDataType;
	}

	/**
	 * Returns the meta object for data type '{@link org.lapwing.core.internal.design.Breakage <em>Breakage</em>}'.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the meta object for data type '<em>Breakage</em>'.
	 * @see org.lapwing.core.internal.design.Breakage
	 * @model instanceClass="org.lapwing.core.internal.design.Breakage"
	 * @generated
	 */
	public EDataType getBreakage()
	{
		return breakageEDataType;
	}

	/**
	 * Returns the factory that creates the instances of the model.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the factory that creates the instances of the model.
	 * @generated
	 */
	public ProjectFactory getProjectFactory()
	{
		return (ProjectFactory)getEFactoryInstance();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isCreated = false;

	/**
	 * Creates the meta-model objects for the package.  This method is
	 * guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void createPackageContents()
	{
		if (isCreated) return;
		isCreated = true;

		// Create classes and their features
		elementEClass = createEClass(ELEMENT);
		createEAttribute(elementEClass, ELEMENT__LINE);

		projectEClass = createEClass(PROJECT);
		createEAttribute(projectEClass, PROJECT__FORMAT);
		createEAttribute(projectEClass, PROJECT__NAME);
		createEAttribute(projectEClass, PROJECT__NOTES);
		createEAttribute(projectEClass, PROJECT__LIBRARY);
		createEAttribute(projectEClass, PROJECT__LOWEST_OF_ALL);
		createEReference(projectEClass, PROJECT__FACTOR_SETS);
		createEReference(projectEClass, PROJECT__MATERIALS);
		createEReference(projectEClass, PROJECT__LAMINATES);
		createEReference(projectEClass, PROJECT__ADHESIVES);
		createEReference(projectEClass, PROJECT__LOAD_CASES);
		createEReference(projectEClass, PROJECT__JOINTS);
		createEReference(projectEClass, PROJECT__STUDIES);

		valueEClass = createEClass(VALUE);
		createEAttribute(valueEClass, VALUE__PROPERTY);
		createEAttribute(valueEClass, VALUE__NUMBER);
		createEAttribute(valueEClass, VALUE__DRAFT);
		createEAttribute(valueEClass, VALUE__SOURCE);

		valuedEClass = createEClass(VALUED);
		createEReference(valuedEClass, VALUED__VALUES);

		entryEClass = createEClass(ENTRY);
		createEAttribute(entryEClass, ENTRY__ID);
		createEAttribute(entryEClass, ENTRY__NAME);
		createEAttribute(entryEClass, ENTRY__AFTER);
		createEAttribute(entryEClass, ENTRY__NOTES);

		materialEntryEClass = createEClass(MATERIAL_ENTRY);
		createEAttribute(materialEntryEClass, MATERIAL_ENTRY__PLY);
		createEAttribute(materialEntryEClass, MATERIAL_ENTRY__FAMILY);

		laminateEntryEClass = createEClass(LAMINATE_ENTRY);
		createEReference(laminateEntryEClass, LAMINATE_ENTRY__MATERIAL);
		createEAttribute(laminateEntryEClass, LAMINATE_ENTRY__LAYUP);

		adhesiveEntryEClass = createEClass(ADHESIVE_ENTRY);
		createEReference(adhesiveEntryEClass, ADHESIVE_ENTRY__POINTS);
		createEReference(adhesiveEntryEClass, ADHESIVE_ENTRY__COUPON);
		createEAttribute(adhesiveEntryEClass, ADHESIVE_ENTRY__FAMILY);

		testPointEClass = createEClass(TEST_POINT);
		createEAttribute(testPointEClass, TEST_POINT__MOISTURE);
		createEAttribute(testPointEClass, TEST_POINT__SUBSTRATE);
		createEAttribute(testPointEClass, TEST_POINT__PREPARATION);

		testCouponEClass = createEClass(TEST_COUPON);
		createEAttribute(testCouponEClass, TEST_COUPON__NAME);
		createEReference(testCouponEClass, TEST_COUPON__ADHEREND);

		factorSetEntryEClass = createEClass(FACTOR_SET_ENTRY);

		loadCaseEntryEClass = createEClass(LOAD_CASE_ENTRY);

		jointEntryEClass = createEClass(JOINT_ENTRY);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__TYPE);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__TIP_SHAPE);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__PREPARATION);
		createEReference(jointEntryEClass, JOINT_ENTRY__ADHESIVE);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__CHECKED_BY);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__CHECKED_DIGEST);
		createEReference(jointEntryEClass, JOINT_ENTRY__ADHEREND1);
		createEReference(jointEntryEClass, JOINT_ENTRY__ADHEREND2);
		createEReference(jointEntryEClass, JOINT_ENTRY__LOADINGS);
		createEReference(jointEntryEClass, JOINT_ENTRY__SPECIMENS);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__DESIGN_METHODS);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__PLUGIN_METHODS);
		createEReference(jointEntryEClass, JOINT_ENTRY__SETTINGS);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__ELEMENTS);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__MODEL_X);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__MODEL_Z);
		createEAttribute(jointEntryEClass, JOINT_ENTRY__GROUP);

		adherendPartEClass = createEClass(ADHEREND_PART);
		createEReference(adherendPartEClass, ADHEREND_PART__MATERIAL);
		createEReference(adherendPartEClass, ADHEREND_PART__LAMINATE);
		createEAttribute(adherendPartEClass, ADHEREND_PART__LAYUP);
		createEAttribute(adherendPartEClass, ADHEREND_PART__FAMILY);

		loadingEClass = createEClass(LOADING);
		createEReference(loadingEClass, LOADING__LOAD_CASE);
		createEAttribute(loadingEClass, LOADING__MOISTURE);
		createEAttribute(loadingEClass, LOADING__CYCLIC);
		createEAttribute(loadingEClass, LOADING__SAFETY_CLASS);
		createEAttribute(loadingEClass, LOADING__SUSTAINED);
		createEAttribute(loadingEClass, LOADING__BLOCKS);

		testSpecimenEClass = createEClass(TEST_SPECIMEN);
		createEAttribute(testSpecimenEClass, TEST_SPECIMEN__NAME);
		createEAttribute(testSpecimenEClass, TEST_SPECIMEN__BATCH);
		createEAttribute(testSpecimenEClass, TEST_SPECIMEN__MOISTURE);
		createEAttribute(testSpecimenEClass, TEST_SPECIMEN__CYCLIC);
		createEAttribute(testSpecimenEClass, TEST_SPECIMEN__BREAKAGE);

		methodSettingEClass = createEClass(METHOD_SETTING);
		createEAttribute(methodSettingEClass, METHOD_SETTING__METHOD);
		createEAttribute(methodSettingEClass, METHOD_SETTING__KEY);
		createEAttribute(methodSettingEClass, METHOD_SETTING__VALUE);

		studyEntryEClass = createEClass(STUDY_ENTRY);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__KIND);
		createEReference(studyEntryEClass, STUDY_ENTRY__JOINT);
		createEReference(studyEntryEClass, STUDY_ENTRY__LOAD_CASE);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__QUANTITY);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__SAMPLES);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__SEED);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__METHODS);
		createEAttribute(studyEntryEClass, STUDY_ENTRY__OPTIONS);
		createEReference(studyEntryEClass, STUDY_ENTRY__VARIATIONS);

		variationEClass = createEClass(VARIATION);
		createEAttribute(variationEClass, VARIATION__INPUT);
		createEAttribute(variationEClass, VARIATION__FROM);
		createEAttribute(variationEClass, VARIATION__TO);
		createEAttribute(variationEClass, VARIATION__STEPS);
		createEAttribute(variationEClass, VARIATION__LOGARITHMIC);
		createEAttribute(variationEClass, VARIATION__DISTRIBUTION);
		createEAttribute(variationEClass, VARIATION__SPREAD);

		// Create data types
		jointTypeEDataType = createEDataType(JOINT_TYPE);
		tipShapeEDataType = createEDataType(TIP_SHAPE);
		safetyClassEDataType = createEDataType(SAFETY_CLASS);
		moistureEDataType = createEDataType(MOISTURE);
		adhesiveFamilyEDataType = createEDataType(ADHESIVE_FAMILY);
		materialFamilyEDataType = createEDataType(MATERIAL_FAMILY);
		breakageEDataType = createEDataType(BREAKAGE);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	private boolean isInitialized = false;

	/**
	 * Complete the initialization of the package and its meta-model.  This
	 * method is guarded to have no affect on any invocation but its first.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public void initializePackageContents()
	{
		if (isInitialized) return;
		isInitialized = true;

		// Initialize package
		setName(eNAME);
		setNsPrefix(eNS_PREFIX);
		setNsURI(eNS_URI);

		// Create type parameters

		// Set bounds for type parameters

		// Add supertypes to classes
		projectEClass.getESuperTypes().add(this.getElement());
		valueEClass.getESuperTypes().add(this.getElement());
		valuedEClass.getESuperTypes().add(this.getElement());
		entryEClass.getESuperTypes().add(this.getValued());
		materialEntryEClass.getESuperTypes().add(this.getEntry());
		laminateEntryEClass.getESuperTypes().add(this.getEntry());
		adhesiveEntryEClass.getESuperTypes().add(this.getEntry());
		testPointEClass.getESuperTypes().add(this.getValued());
		testCouponEClass.getESuperTypes().add(this.getValued());
		factorSetEntryEClass.getESuperTypes().add(this.getEntry());
		loadCaseEntryEClass.getESuperTypes().add(this.getEntry());
		jointEntryEClass.getESuperTypes().add(this.getEntry());
		adherendPartEClass.getESuperTypes().add(this.getValued());
		loadingEClass.getESuperTypes().add(this.getValued());
		testSpecimenEClass.getESuperTypes().add(this.getValued());
		methodSettingEClass.getESuperTypes().add(this.getElement());
		studyEntryEClass.getESuperTypes().add(this.getEntry());
		variationEClass.getESuperTypes().add(this.getElement());

		// Initialize classes and features; add operations and parameters
		initEClass(elementEClass, Element.class, "Element", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getElement_Line(), ecorePackage.getEInt(), "line", null, 0, 1, Element.class, IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(projectEClass, Project.class, "Project", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getProject_Format(), ecorePackage.getEInt(), "format", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Name(), ecorePackage.getEString(), "name", "", 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Notes(), ecorePackage.getEString(), "notes", "", 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_Library(), ecorePackage.getEString(), "library", "", 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getProject_LowestOfAll(), ecorePackage.getEBoolean(), "lowestOfAll", null, 0, 1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_FactorSets(), this.getFactorSetEntry(), null, "factorSets", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Materials(), this.getMaterialEntry(), null, "materials", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Laminates(), this.getLaminateEntry(), null, "laminates", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Adhesives(), this.getAdhesiveEntry(), null, "adhesives", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_LoadCases(), this.getLoadCaseEntry(), null, "loadCases", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Joints(), this.getJointEntry(), null, "joints", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getProject_Studies(), this.getStudyEntry(), null, "studies", null, 0, -1, Project.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(valueEClass, Value.class, "Value", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getValue_Property(), ecorePackage.getEString(), "property", "", 0, 1, Value.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValue_Number(), ecorePackage.getEDouble(), "number", null, 0, 1, Value.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValue_Draft(), ecorePackage.getEString(), "draft", null, 0, 1, Value.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getValue_Source(), ecorePackage.getEString(), "source", "", 0, 1, Value.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(valuedEClass, Valued.class, "Valued", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getValued_Values(), this.getValue(), null, "values", null, 0, -1, Valued.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(entryEClass, Entry.class, "Entry", IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getEntry_Id(), ecorePackage.getEString(), "id", null, 0, 1, Entry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEntry_Name(), ecorePackage.getEString(), "name", "", 0, 1, Entry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEntry_After(), ecorePackage.getEString(), "after", "", 0, 1, Entry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getEntry_Notes(), ecorePackage.getEString(), "notes", "", 0, 1, Entry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(materialEntryEClass, MaterialEntry.class, "MaterialEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMaterialEntry_Ply(), ecorePackage.getEBoolean(), "ply", null, 0, 1, MaterialEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMaterialEntry_Family(), this.getMaterialFamily(), "family", "unknown", 0, 1, MaterialEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(laminateEntryEClass, LaminateEntry.class, "LaminateEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLaminateEntry_Material(), this.getMaterialEntry(), null, "material", null, 0, 1, LaminateEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLaminateEntry_Layup(), ecorePackage.getEString(), "layup", "", 0, 1, LaminateEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(adhesiveEntryEClass, AdhesiveEntry.class, "AdhesiveEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getAdhesiveEntry_Points(), this.getTestPoint(), null, "points", null, 0, -1, AdhesiveEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAdhesiveEntry_Coupon(), this.getTestCoupon(), null, "coupon", null, 0, 1, AdhesiveEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdhesiveEntry_Family(), this.getAdhesiveFamily(), "family", "unknown", 0, 1, AdhesiveEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(testPointEClass, TestPoint.class, "TestPoint", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTestPoint_Moisture(), this.getMoisture(), "moisture", "dry", 0, 1, TestPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestPoint_Substrate(), ecorePackage.getEString(), "substrate", "", 0, 1, TestPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestPoint_Preparation(), ecorePackage.getEString(), "preparation", "", 0, 1, TestPoint.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(testCouponEClass, TestCoupon.class, "TestCoupon", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTestCoupon_Name(), ecorePackage.getEString(), "name", "", 0, 1, TestCoupon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getTestCoupon_Adherend(), this.getAdherendPart(), null, "adherend", null, 0, 1, TestCoupon.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(factorSetEntryEClass, FactorSetEntry.class, "FactorSetEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(loadCaseEntryEClass, LoadCaseEntry.class, "LoadCaseEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);

		initEClass(jointEntryEClass, JointEntry.class, "JointEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getJointEntry_Type(), this.getJointType(), "type", "single-lap", 1, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_TipShape(), this.getTipShape(), "tipShape", "square-adhesive", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_Preparation(), ecorePackage.getEString(), "preparation", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Adhesive(), this.getAdhesiveEntry(), null, "adhesive", null, 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_CheckedBy(), ecorePackage.getEString(), "checkedBy", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_CheckedDigest(), ecorePackage.getEString(), "checkedDigest", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Adherend1(), this.getAdherendPart(), null, "adherend1", null, 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Adherend2(), this.getAdherendPart(), null, "adherend2", null, 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Loadings(), this.getLoading(), null, "loadings", null, 0, -1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Specimens(), this.getTestSpecimen(), null, "specimens", null, 0, -1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_DesignMethods(), ecorePackage.getEString(), "designMethods", null, 0, -1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_PluginMethods(), ecorePackage.getEString(), "pluginMethods", null, 0, -1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getJointEntry_Settings(), this.getMethodSetting(), null, "settings", null, 0, -1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_Elements(), ecorePackage.getEString(), "elements", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_ModelX(), ecorePackage.getEString(), "modelX", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_ModelZ(), ecorePackage.getEString(), "modelZ", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getJointEntry_Group(), ecorePackage.getEString(), "group", "", 0, 1, JointEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(adherendPartEClass, AdherendPart.class, "AdherendPart", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getAdherendPart_Material(), this.getMaterialEntry(), null, "material", null, 0, 1, AdherendPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getAdherendPart_Laminate(), this.getLaminateEntry(), null, "laminate", null, 0, 1, AdherendPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdherendPart_Layup(), ecorePackage.getEString(), "layup", "", 0, 1, AdherendPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getAdherendPart_Family(), this.getMaterialFamily(), "family", "unknown", 0, 1, AdherendPart.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(loadingEClass, Loading.class, "Loading", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEReference(getLoading_LoadCase(), this.getLoadCaseEntry(), null, "loadCase", null, 1, 1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoading_Moisture(), this.getMoisture(), "moisture", "dry", 0, 1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoading_Cyclic(), ecorePackage.getEBoolean(), "cyclic", null, 0, 1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoading_SafetyClass(), this.getSafetyClass(), "safetyClass", "structural", 0, 1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoading_Sustained(), ecorePackage.getEBoolean(), "sustained", null, 0, 1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getLoading_Blocks(), ecorePackage.getEString(), "blocks", null, 0, -1, Loading.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, !IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(testSpecimenEClass, TestSpecimen.class, "TestSpecimen", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getTestSpecimen_Name(), ecorePackage.getEString(), "name", "", 0, 1, TestSpecimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestSpecimen_Batch(), ecorePackage.getEString(), "batch", "", 0, 1, TestSpecimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestSpecimen_Moisture(), this.getMoisture(), "moisture", "dry", 0, 1, TestSpecimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestSpecimen_Cyclic(), ecorePackage.getEBoolean(), "cyclic", null, 0, 1, TestSpecimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getTestSpecimen_Breakage(), this.getBreakage(), "breakage", "not-stated", 0, 1, TestSpecimen.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(methodSettingEClass, MethodSetting.class, "MethodSetting", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getMethodSetting_Method(), ecorePackage.getEString(), "method", "", 0, 1, MethodSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodSetting_Key(), ecorePackage.getEString(), "key", "", 0, 1, MethodSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getMethodSetting_Value(), ecorePackage.getEString(), "value", "", 0, 1, MethodSetting.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(studyEntryEClass, StudyEntry.class, "StudyEntry", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getStudyEntry_Kind(), ecorePackage.getEString(), "kind", "", 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudyEntry_Joint(), this.getJointEntry(), null, "joint", null, 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudyEntry_LoadCase(), this.getLoadCaseEntry(), null, "loadCase", null, 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudyEntry_Quantity(), ecorePackage.getEString(), "quantity", "", 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudyEntry_Samples(), ecorePackage.getEInt(), "samples", null, 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudyEntry_Seed(), ecorePackage.getELong(), "seed", null, 0, 1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudyEntry_Methods(), ecorePackage.getEString(), "methods", null, 0, -1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getStudyEntry_Options(), ecorePackage.getEString(), "options", null, 0, -1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEReference(getStudyEntry_Variations(), this.getVariation(), null, "variations", null, 0, -1, StudyEntry.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, IS_COMPOSITE, !IS_RESOLVE_PROXIES, !IS_UNSETTABLE, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		initEClass(variationEClass, Variation.class, "Variation", !IS_ABSTRACT, !IS_INTERFACE, IS_GENERATED_INSTANCE_CLASS);
		initEAttribute(getVariation_Input(), ecorePackage.getEString(), "input", "", 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_From(), ecorePackage.getEDouble(), "from", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_To(), ecorePackage.getEDouble(), "to", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Steps(), ecorePackage.getEInt(), "steps", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Logarithmic(), ecorePackage.getEBoolean(), "logarithmic", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Distribution(), ecorePackage.getEString(), "distribution", "", 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);
		initEAttribute(getVariation_Spread(), ecorePackage.getEDouble(), "spread", null, 0, 1, Variation.class, !IS_TRANSIENT, !IS_VOLATILE, IS_CHANGEABLE, !IS_UNSETTABLE, !IS_ID, IS_UNIQUE, !IS_DERIVED, IS_ORDERED);

		// Initialize data types
		initEDataType(jointTypeEDataType, JointType.class, "JointType", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(tipShapeEDataType, TipShape.class, "TipShape", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(safetyClassEDataType, SafetyClass.class, "SafetyClass", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(moistureEDataType, Moisture.class, "Moisture", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(adhesiveFamilyEDataType, AdhesiveFamily.class, "AdhesiveFamily", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(materialFamilyEDataType, MaterialFamily.class, "MaterialFamily", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);
		initEDataType(breakageEDataType, Breakage.class, "Breakage", IS_SERIALIZABLE, !IS_GENERATED_INSTANCE_CLASS);

		// Create resource
		createResource(eNS_URI);
	}

	/**
	 * <!-- begin-user-doc -->
	 * Defines literals for the meta objects that represent
	 * <ul>
	 *   <li>each class,</li>
	 *   <li>each feature of each class,</li>
	 *   <li>each enum,</li>
	 *   <li>and each data type</li>
	 * </ul>
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public interface Literals
	{
		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Element <em>Element</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Element
		 * @see org.lapwing.model.internal.project.ProjectPackage#getElement()
		 * @generated
		 */
		public static final EClass ELEMENT = eINSTANCE.getElement();

		/**
		 * The meta object literal for the '<em><b>Line</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ELEMENT__LINE = eINSTANCE.getElement_Line();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Project <em>Project</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Project
		 * @see org.lapwing.model.internal.project.ProjectPackage#getProject()
		 * @generated
		 */
		public static final EClass PROJECT = eINSTANCE.getProject();

		/**
		 * The meta object literal for the '<em><b>Format</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT__FORMAT = eINSTANCE.getProject_Format();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT__NAME = eINSTANCE.getProject_Name();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT__NOTES = eINSTANCE.getProject_Notes();

		/**
		 * The meta object literal for the '<em><b>Library</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT__LIBRARY = eINSTANCE.getProject_Library();

		/**
		 * The meta object literal for the '<em><b>Lowest Of All</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute PROJECT__LOWEST_OF_ALL = eINSTANCE.getProject_LowestOfAll();

		/**
		 * The meta object literal for the '<em><b>Factor Sets</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__FACTOR_SETS = eINSTANCE.getProject_FactorSets();

		/**
		 * The meta object literal for the '<em><b>Materials</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__MATERIALS = eINSTANCE.getProject_Materials();

		/**
		 * The meta object literal for the '<em><b>Laminates</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__LAMINATES = eINSTANCE.getProject_Laminates();

		/**
		 * The meta object literal for the '<em><b>Adhesives</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__ADHESIVES = eINSTANCE.getProject_Adhesives();

		/**
		 * The meta object literal for the '<em><b>Load Cases</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__LOAD_CASES = eINSTANCE.getProject_LoadCases();

		/**
		 * The meta object literal for the '<em><b>Joints</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__JOINTS = eINSTANCE.getProject_Joints();

		/**
		 * The meta object literal for the '<em><b>Studies</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference PROJECT__STUDIES = eINSTANCE.getProject_Studies();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Value <em>Value</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Value
		 * @see org.lapwing.model.internal.project.ProjectPackage#getValue()
		 * @generated
		 */
		public static final EClass VALUE = eINSTANCE.getValue();

		/**
		 * The meta object literal for the '<em><b>Property</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE__PROPERTY = eINSTANCE.getValue_Property();

		/**
		 * The meta object literal for the '<em><b>Number</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE__NUMBER = eINSTANCE.getValue_Number();

		/**
		 * The meta object literal for the '<em><b>Draft</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE__DRAFT = eINSTANCE.getValue_Draft();

		/**
		 * The meta object literal for the '<em><b>Source</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VALUE__SOURCE = eINSTANCE.getValue_Source();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Valued <em>Valued</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Valued
		 * @see org.lapwing.model.internal.project.ProjectPackage#getValued()
		 * @generated
		 */
		public static final EClass VALUED = eINSTANCE.getValued();

		/**
		 * The meta object literal for the '<em><b>Values</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference VALUED__VALUES = eINSTANCE.getValued_Values();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Entry <em>Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Entry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getEntry()
		 * @generated
		 */
		public static final EClass ENTRY = eINSTANCE.getEntry();

		/**
		 * The meta object literal for the '<em><b>Id</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY__ID = eINSTANCE.getEntry_Id();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY__NAME = eINSTANCE.getEntry_Name();

		/**
		 * The meta object literal for the '<em><b>After</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY__AFTER = eINSTANCE.getEntry_After();

		/**
		 * The meta object literal for the '<em><b>Notes</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ENTRY__NOTES = eINSTANCE.getEntry_Notes();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.MaterialEntry <em>Material Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.MaterialEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getMaterialEntry()
		 * @generated
		 */
		public static final EClass MATERIAL_ENTRY = eINSTANCE.getMaterialEntry();

		/**
		 * The meta object literal for the '<em><b>Ply</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATERIAL_ENTRY__PLY = eINSTANCE.getMaterialEntry_Ply();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute MATERIAL_ENTRY__FAMILY = eINSTANCE.getMaterialEntry_Family();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.LaminateEntry <em>Laminate Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.LaminateEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getLaminateEntry()
		 * @generated
		 */
		public static final EClass LAMINATE_ENTRY = eINSTANCE.getLaminateEntry();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference LAMINATE_ENTRY__MATERIAL = eINSTANCE.getLaminateEntry_Material();

		/**
		 * The meta object literal for the '<em><b>Layup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LAMINATE_ENTRY__LAYUP = eINSTANCE.getLaminateEntry_Layup();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.AdhesiveEntry <em>Adhesive Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.AdhesiveEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getAdhesiveEntry()
		 * @generated
		 */
		public static final EClass ADHESIVE_ENTRY = eINSTANCE.getAdhesiveEntry();

		/**
		 * The meta object literal for the '<em><b>Points</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ADHESIVE_ENTRY__POINTS = eINSTANCE.getAdhesiveEntry_Points();

		/**
		 * The meta object literal for the '<em><b>Coupon</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ADHESIVE_ENTRY__COUPON = eINSTANCE.getAdhesiveEntry_Coupon();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ADHESIVE_ENTRY__FAMILY = eINSTANCE.getAdhesiveEntry_Family();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.TestPoint <em>Test Point</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.TestPoint
		 * @see org.lapwing.model.internal.project.ProjectPackage#getTestPoint()
		 * @generated
		 */
		public static final EClass TEST_POINT = eINSTANCE.getTestPoint();

		/**
		 * The meta object literal for the '<em><b>Moisture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_POINT__MOISTURE = eINSTANCE.getTestPoint_Moisture();

		/**
		 * The meta object literal for the '<em><b>Substrate</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_POINT__SUBSTRATE = eINSTANCE.getTestPoint_Substrate();

		/**
		 * The meta object literal for the '<em><b>Preparation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_POINT__PREPARATION = eINSTANCE.getTestPoint_Preparation();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.TestCoupon <em>Test Coupon</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.TestCoupon
		 * @see org.lapwing.model.internal.project.ProjectPackage#getTestCoupon()
		 * @generated
		 */
		public static final EClass TEST_COUPON = eINSTANCE.getTestCoupon();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_COUPON__NAME = eINSTANCE.getTestCoupon_Name();

		/**
		 * The meta object literal for the '<em><b>Adherend</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference TEST_COUPON__ADHEREND = eINSTANCE.getTestCoupon_Adherend();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.FactorSetEntry <em>Factor Set Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.FactorSetEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getFactorSetEntry()
		 * @generated
		 */
		public static final EClass FACTOR_SET_ENTRY = eINSTANCE.getFactorSetEntry();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.LoadCaseEntry <em>Load Case Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.LoadCaseEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getLoadCaseEntry()
		 * @generated
		 */
		public static final EClass LOAD_CASE_ENTRY = eINSTANCE.getLoadCaseEntry();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.JointEntry <em>Joint Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.JointEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry()
		 * @generated
		 */
		public static final EClass JOINT_ENTRY = eINSTANCE.getJointEntry();

		/**
		 * The meta object literal for the '<em><b>Type</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__TYPE = eINSTANCE.getJointEntry_Type();

		/**
		 * The meta object literal for the '<em><b>Tip Shape</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__TIP_SHAPE = eINSTANCE.getJointEntry_TipShape();

		/**
		 * The meta object literal for the '<em><b>Preparation</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__PREPARATION = eINSTANCE.getJointEntry_Preparation();

		/**
		 * The meta object literal for the '<em><b>Adhesive</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__ADHESIVE = eINSTANCE.getJointEntry_Adhesive();

		/**
		 * The meta object literal for the '<em><b>Checked By</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__CHECKED_BY = eINSTANCE.getJointEntry_CheckedBy();

		/**
		 * The meta object literal for the '<em><b>Checked Digest</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__CHECKED_DIGEST = eINSTANCE.getJointEntry_CheckedDigest();

		/**
		 * The meta object literal for the '<em><b>Adherend1</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__ADHEREND1 = eINSTANCE.getJointEntry_Adherend1();

		/**
		 * The meta object literal for the '<em><b>Adherend2</b></em>' containment reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__ADHEREND2 = eINSTANCE.getJointEntry_Adherend2();

		/**
		 * The meta object literal for the '<em><b>Loadings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__LOADINGS = eINSTANCE.getJointEntry_Loadings();

		/**
		 * The meta object literal for the '<em><b>Specimens</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__SPECIMENS = eINSTANCE.getJointEntry_Specimens();

		/**
		 * The meta object literal for the '<em><b>Design Methods</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__DESIGN_METHODS = eINSTANCE.getJointEntry_DesignMethods();

		/**
		 * The meta object literal for the '<em><b>Plugin Methods</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__PLUGIN_METHODS = eINSTANCE.getJointEntry_PluginMethods();

		/**
		 * The meta object literal for the '<em><b>Settings</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference JOINT_ENTRY__SETTINGS = eINSTANCE.getJointEntry_Settings();

		/**
		 * The meta object literal for the '<em><b>Elements</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__ELEMENTS = eINSTANCE.getJointEntry_Elements();

		/**
		 * The meta object literal for the '<em><b>Model X</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__MODEL_X = eINSTANCE.getJointEntry_ModelX();

		/**
		 * The meta object literal for the '<em><b>Model Z</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__MODEL_Z = eINSTANCE.getJointEntry_ModelZ();

		/**
		 * The meta object literal for the '<em><b>Group</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute JOINT_ENTRY__GROUP = eINSTANCE.getJointEntry_Group();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.AdherendPart <em>Adherend Part</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.AdherendPart
		 * @see org.lapwing.model.internal.project.ProjectPackage#getAdherendPart()
		 * @generated
		 */
		public static final EClass ADHEREND_PART = eINSTANCE.getAdherendPart();

		/**
		 * The meta object literal for the '<em><b>Material</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ADHEREND_PART__MATERIAL = eINSTANCE.getAdherendPart_Material();

		/**
		 * The meta object literal for the '<em><b>Laminate</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference ADHEREND_PART__LAMINATE = eINSTANCE.getAdherendPart_Laminate();

		/**
		 * The meta object literal for the '<em><b>Layup</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ADHEREND_PART__LAYUP = eINSTANCE.getAdherendPart_Layup();

		/**
		 * The meta object literal for the '<em><b>Family</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute ADHEREND_PART__FAMILY = eINSTANCE.getAdherendPart_Family();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Loading <em>Loading</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Loading
		 * @see org.lapwing.model.internal.project.ProjectPackage#getLoading()
		 * @generated
		 */
		public static final EClass LOADING = eINSTANCE.getLoading();

		/**
		 * The meta object literal for the '<em><b>Load Case</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference LOADING__LOAD_CASE = eINSTANCE.getLoading_LoadCase();

		/**
		 * The meta object literal for the '<em><b>Moisture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LOADING__MOISTURE = eINSTANCE.getLoading_Moisture();

		/**
		 * The meta object literal for the '<em><b>Cyclic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LOADING__CYCLIC = eINSTANCE.getLoading_Cyclic();

		/**
		 * The meta object literal for the '<em><b>Safety Class</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LOADING__SAFETY_CLASS = eINSTANCE.getLoading_SafetyClass();

		/**
		 * The meta object literal for the '<em><b>Sustained</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LOADING__SUSTAINED = eINSTANCE.getLoading_Sustained();

		/**
		 * The meta object literal for the '<em><b>Blocks</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute LOADING__BLOCKS = eINSTANCE.getLoading_Blocks();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.TestSpecimen <em>Test Specimen</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.TestSpecimen
		 * @see org.lapwing.model.internal.project.ProjectPackage#getTestSpecimen()
		 * @generated
		 */
		public static final EClass TEST_SPECIMEN = eINSTANCE.getTestSpecimen();

		/**
		 * The meta object literal for the '<em><b>Name</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_SPECIMEN__NAME = eINSTANCE.getTestSpecimen_Name();

		/**
		 * The meta object literal for the '<em><b>Batch</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_SPECIMEN__BATCH = eINSTANCE.getTestSpecimen_Batch();

		/**
		 * The meta object literal for the '<em><b>Moisture</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_SPECIMEN__MOISTURE = eINSTANCE.getTestSpecimen_Moisture();

		/**
		 * The meta object literal for the '<em><b>Cyclic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_SPECIMEN__CYCLIC = eINSTANCE.getTestSpecimen_Cyclic();

		/**
		 * The meta object literal for the '<em><b>Breakage</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute TEST_SPECIMEN__BREAKAGE = eINSTANCE.getTestSpecimen_Breakage();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.MethodSetting <em>Method Setting</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.MethodSetting
		 * @see org.lapwing.model.internal.project.ProjectPackage#getMethodSetting()
		 * @generated
		 */
		public static final EClass METHOD_SETTING = eINSTANCE.getMethodSetting();

		/**
		 * The meta object literal for the '<em><b>Method</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_SETTING__METHOD = eINSTANCE.getMethodSetting_Method();

		/**
		 * The meta object literal for the '<em><b>Key</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_SETTING__KEY = eINSTANCE.getMethodSetting_Key();

		/**
		 * The meta object literal for the '<em><b>Value</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute METHOD_SETTING__VALUE = eINSTANCE.getMethodSetting_Value();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.StudyEntry <em>Study Entry</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.StudyEntry
		 * @see org.lapwing.model.internal.project.ProjectPackage#getStudyEntry()
		 * @generated
		 */
		public static final EClass STUDY_ENTRY = eINSTANCE.getStudyEntry();

		/**
		 * The meta object literal for the '<em><b>Kind</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__KIND = eINSTANCE.getStudyEntry_Kind();

		/**
		 * The meta object literal for the '<em><b>Joint</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY_ENTRY__JOINT = eINSTANCE.getStudyEntry_Joint();

		/**
		 * The meta object literal for the '<em><b>Load Case</b></em>' reference feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY_ENTRY__LOAD_CASE = eINSTANCE.getStudyEntry_LoadCase();

		/**
		 * The meta object literal for the '<em><b>Quantity</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__QUANTITY = eINSTANCE.getStudyEntry_Quantity();

		/**
		 * The meta object literal for the '<em><b>Samples</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__SAMPLES = eINSTANCE.getStudyEntry_Samples();

		/**
		 * The meta object literal for the '<em><b>Seed</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__SEED = eINSTANCE.getStudyEntry_Seed();

		/**
		 * The meta object literal for the '<em><b>Methods</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__METHODS = eINSTANCE.getStudyEntry_Methods();

		/**
		 * The meta object literal for the '<em><b>Options</b></em>' attribute list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute STUDY_ENTRY__OPTIONS = eINSTANCE.getStudyEntry_Options();

		/**
		 * The meta object literal for the '<em><b>Variations</b></em>' containment reference list feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EReference STUDY_ENTRY__VARIATIONS = eINSTANCE.getStudyEntry_Variations();

		/**
		 * The meta object literal for the '{@link org.lapwing.model.internal.project.Variation <em>Variation</em>}' class.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.model.internal.project.Variation
		 * @see org.lapwing.model.internal.project.ProjectPackage#getVariation()
		 * @generated
		 */
		public static final EClass VARIATION = eINSTANCE.getVariation();

		/**
		 * The meta object literal for the '<em><b>Input</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__INPUT = eINSTANCE.getVariation_Input();

		/**
		 * The meta object literal for the '<em><b>From</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__FROM = eINSTANCE.getVariation_From();

		/**
		 * The meta object literal for the '<em><b>To</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__TO = eINSTANCE.getVariation_To();

		/**
		 * The meta object literal for the '<em><b>Steps</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__STEPS = eINSTANCE.getVariation_Steps();

		/**
		 * The meta object literal for the '<em><b>Logarithmic</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__LOGARITHMIC = eINSTANCE.getVariation_Logarithmic();

		/**
		 * The meta object literal for the '<em><b>Distribution</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__DISTRIBUTION = eINSTANCE.getVariation_Distribution();

		/**
		 * The meta object literal for the '<em><b>Spread</b></em>' attribute feature.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @generated
		 */
		public static final EAttribute VARIATION__SPREAD = eINSTANCE.getVariation_Spread();

		/**
		 * The meta object literal for the '<em>Joint Type</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.joint.JointType
		 * @see org.lapwing.model.internal.project.ProjectPackage#getJointType()
		 * @generated
		 */
		public static final EDataType JOINT_TYPE = eINSTANCE.getJointType();

		/**
		 * The meta object literal for the '<em>Tip Shape</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.joint.TipShape
		 * @see org.lapwing.model.internal.project.ProjectPackage#getTipShape()
		 * @generated
		 */
		public static final EDataType TIP_SHAPE = eINSTANCE.getTipShape();

		/**
		 * The meta object literal for the '<em>Safety Class</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.joint.SafetyClass
		 * @see org.lapwing.model.internal.project.ProjectPackage#getSafetyClass()
		 * @generated
		 */
		public static final EDataType SAFETY_CLASS = eINSTANCE.getSafetyClass();

		/**
		 * The meta object literal for the '<em>Moisture</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.material.Moisture
		 * @see org.lapwing.model.internal.project.ProjectPackage#getMoisture()
		 * @generated
		 */
		public static final EDataType MOISTURE = eINSTANCE.getMoisture();

		/**
		 * The meta object literal for the '<em>Adhesive Family</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.material.AdhesiveFamily
		 * @see org.lapwing.model.internal.project.ProjectPackage#getAdhesiveFamily()
		 * @generated
		 */
		public static final EDataType ADHESIVE_FAMILY = eINSTANCE.getAdhesiveFamily();

		/**
		 * The meta object literal for the '<em>Material Family</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.material.MaterialFamily
		 * @see org.lapwing.model.internal.project.ProjectPackage#getMaterialFamily()
		 * @generated
		 */
		public static final EDataType MATERIAL_FAMILY = eINSTANCE.getMaterialFamily();

		/**
		 * The meta object literal for the '<em>Breakage</em>' data type.
		 * <!-- begin-user-doc -->
		 * <!-- end-user-doc -->
		 * @see org.lapwing.core.internal.design.Breakage
		 * @see org.lapwing.model.internal.project.ProjectPackage#getBreakage()
		 * @generated
		 */
		public static final EDataType BREAKAGE = eINSTANCE.getBreakage();

	}

} //ProjectPackage
