/**
 */
package org.lapwing.model.internal.project;

import java.util.Collection;

import org.eclipse.emf.common.notify.Notification;
import org.eclipse.emf.common.notify.NotificationChain;

import org.eclipse.emf.common.util.EList;

import org.eclipse.emf.ecore.EClass;
import org.eclipse.emf.ecore.InternalEObject;

import org.eclipse.emf.ecore.impl.ENotificationImpl;

import org.eclipse.emf.ecore.util.EDataTypeUniqueEList;
import org.eclipse.emf.ecore.util.EObjectContainmentEList;
import org.eclipse.emf.ecore.util.InternalEList;

import org.lapwing.core.joint.JointType;
import org.lapwing.core.joint.TipShape;

/**
 * <!-- begin-user-doc -->
 * A representation of the model object '<em><b>Joint Entry</b></em>'.
 * <!-- end-user-doc -->
 *
 * <!-- begin-model-doc -->
 * A joint. Its values are its geometry, and any constants that override its adhesive's.
 * <!-- end-model-doc -->
 *
 * <p>
 * The following features are supported:
 * </p>
 * <ul>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getType <em>Type</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getTipShape <em>Tip Shape</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getPreparation <em>Preparation</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getAdhesive <em>Adhesive</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getCheckedBy <em>Checked By</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getCheckedDigest <em>Checked Digest</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getAdherend1 <em>Adherend1</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getAdherend2 <em>Adherend2</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getLoadings <em>Loadings</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getSpecimens <em>Specimens</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getDesignMethods <em>Design Methods</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getPluginMethods <em>Plugin Methods</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getSettings <em>Settings</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getElements <em>Elements</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getModelX <em>Model X</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getModelZ <em>Model Z</em>}</li>
 *   <li>{@link org.lapwing.model.internal.project.JointEntry#getGroup <em>Group</em>}</li>
 * </ul>
 *
 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry()
 * @model kind="class"
 * @generated
 */
public class JointEntry extends Entry
{
	/**
	 * The default value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected static final JointType TYPE_EDEFAULT = (JointType)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getJointType(), "single-lap");

	/**
	 * The cached value of the '{@link #getType() <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getType()
	 * @generated
	 * @ordered
	 */
	protected JointType type = TYPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getTipShape() <em>Tip Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTipShape()
	 * @generated
	 * @ordered
	 */
	protected static final TipShape TIP_SHAPE_EDEFAULT = (TipShape)ProjectFactory.eINSTANCE.createFromString(ProjectPackage.eINSTANCE.getTipShape(), "square-adhesive");

	/**
	 * The cached value of the '{@link #getTipShape() <em>Tip Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getTipShape()
	 * @generated
	 * @ordered
	 */
	protected TipShape tipShape = TIP_SHAPE_EDEFAULT;

	/**
	 * The default value of the '{@link #getPreparation() <em>Preparation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreparation()
	 * @generated
	 * @ordered
	 */
	protected static final String PREPARATION_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getPreparation() <em>Preparation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPreparation()
	 * @generated
	 * @ordered
	 */
	protected String preparation = PREPARATION_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAdhesive() <em>Adhesive</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAdhesive()
	 * @generated
	 * @ordered
	 */
	protected AdhesiveEntry adhesive;

	/**
	 * The default value of the '{@link #getCheckedBy() <em>Checked By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckedBy()
	 * @generated
	 * @ordered
	 */
	protected static final String CHECKED_BY_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCheckedBy() <em>Checked By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckedBy()
	 * @generated
	 * @ordered
	 */
	protected String checkedBy = CHECKED_BY_EDEFAULT;

	/**
	 * The default value of the '{@link #getCheckedDigest() <em>Checked Digest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckedDigest()
	 * @generated
	 * @ordered
	 */
	protected static final String CHECKED_DIGEST_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getCheckedDigest() <em>Checked Digest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getCheckedDigest()
	 * @generated
	 * @ordered
	 */
	protected String checkedDigest = CHECKED_DIGEST_EDEFAULT;

	/**
	 * The cached value of the '{@link #getAdherend1() <em>Adherend1</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAdherend1()
	 * @generated
	 * @ordered
	 */
	protected AdherendPart adherend1;

	/**
	 * The cached value of the '{@link #getAdherend2() <em>Adherend2</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getAdherend2()
	 * @generated
	 * @ordered
	 */
	protected AdherendPart adherend2;

	/**
	 * The cached value of the '{@link #getLoadings() <em>Loadings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getLoadings()
	 * @generated
	 * @ordered
	 */
	protected EList<Loading> loadings;

	/**
	 * The cached value of the '{@link #getSpecimens() <em>Specimens</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSpecimens()
	 * @generated
	 * @ordered
	 */
	protected EList<TestSpecimen> specimens;

	/**
	 * The cached value of the '{@link #getDesignMethods() <em>Design Methods</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getDesignMethods()
	 * @generated
	 * @ordered
	 */
	protected EList<String> designMethods;

	/**
	 * The cached value of the '{@link #getPluginMethods() <em>Plugin Methods</em>}' attribute list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getPluginMethods()
	 * @generated
	 * @ordered
	 */
	protected EList<String> pluginMethods;

	/**
	 * The cached value of the '{@link #getSettings() <em>Settings</em>}' containment reference list.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getSettings()
	 * @generated
	 * @ordered
	 */
	protected EList<MethodSetting> settings;

	/**
	 * The default value of the '{@link #getElements() <em>Elements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElements()
	 * @generated
	 * @ordered
	 */
	protected static final String ELEMENTS_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getElements() <em>Elements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getElements()
	 * @generated
	 * @ordered
	 */
	protected String elements = ELEMENTS_EDEFAULT;

	/**
	 * The default value of the '{@link #getModelX() <em>Model X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModelX()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_X_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getModelX() <em>Model X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModelX()
	 * @generated
	 * @ordered
	 */
	protected String modelX = MODEL_X_EDEFAULT;

	/**
	 * The default value of the '{@link #getModelZ() <em>Model Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModelZ()
	 * @generated
	 * @ordered
	 */
	protected static final String MODEL_Z_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getModelZ() <em>Model Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getModelZ()
	 * @generated
	 * @ordered
	 */
	protected String modelZ = MODEL_Z_EDEFAULT;

	/**
	 * The default value of the '{@link #getGroup() <em>Group</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroup()
	 * @generated
	 * @ordered
	 */
	protected static final String GROUP_EDEFAULT = "";

	/**
	 * The cached value of the '{@link #getGroup() <em>Group</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @see #getGroup()
	 * @generated
	 * @ordered
	 */
	protected String group = GROUP_EDEFAULT;

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	protected JointEntry()
	{
		super();
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	protected EClass eStaticClass()
	{
		return ProjectPackage.Literals.JOINT_ENTRY;
	}

	/**
	 * Returns the value of the '<em><b>Type</b></em>' attribute.
	 * The default value is <code>"single-lap"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Type</em>' attribute.
	 * @see #setType(JointType)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Type()
	 * @model default="single-lap" dataType="org.lapwing.model.internal.project.JointType" required="true"
	 * @generated
	 */
	public JointType getType()
	{
		return type;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getType <em>Type</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newType the new value of the '<em>Type</em>' attribute.
	 * @see #getType()
	 * @generated
	 */
	public void setType(JointType newType)
	{
		JointType oldType = type;
		type = newType;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__TYPE, oldType, type));
	}

	/**
	 * Returns the value of the '<em><b>Tip Shape</b></em>' attribute.
	 * The default value is <code>"square-adhesive"</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Tip Shape</em>' attribute.
	 * @see #setTipShape(TipShape)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_TipShape()
	 * @model default="square-adhesive" dataType="org.lapwing.model.internal.project.TipShape"
	 * @generated
	 */
	public TipShape getTipShape()
	{
		return tipShape;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getTipShape <em>Tip Shape</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newTipShape the new value of the '<em>Tip Shape</em>' attribute.
	 * @see #getTipShape()
	 * @generated
	 */
	public void setTipShape(TipShape newTipShape)
	{
		TipShape oldTipShape = tipShape;
		tipShape = newTipShape;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__TIP_SHAPE, oldTipShape, tipShape));
	}

	/**
	 * Returns the value of the '<em><b>Preparation</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Preparation</em>' attribute.
	 * @see #setPreparation(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Preparation()
	 * @model default=""
	 * @generated
	 */
	public String getPreparation()
	{
		return preparation;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getPreparation <em>Preparation</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newPreparation the new value of the '<em>Preparation</em>' attribute.
	 * @see #getPreparation()
	 * @generated
	 */
	public void setPreparation(String newPreparation)
	{
		String oldPreparation = preparation;
		preparation = newPreparation;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__PREPARATION, oldPreparation, preparation));
	}

	/**
	 * Returns the value of the '<em><b>Adhesive</b></em>' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Adhesive</em>' reference.
	 * @see #setAdhesive(AdhesiveEntry)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Adhesive()
	 * @model resolveProxies="false"
	 * @generated
	 */
	public AdhesiveEntry getAdhesive()
	{
		return adhesive;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getAdhesive <em>Adhesive</em>}' reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAdhesive the new value of the '<em>Adhesive</em>' reference.
	 * @see #getAdhesive()
	 * @generated
	 */
	public void setAdhesive(AdhesiveEntry newAdhesive)
	{
		AdhesiveEntry oldAdhesive = adhesive;
		adhesive = newAdhesive;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ADHESIVE, oldAdhesive, adhesive));
	}

	/**
	 * Returns the value of the '<em><b>Checked By</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Checked By</em>' attribute.
	 * @see #setCheckedBy(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_CheckedBy()
	 * @model default=""
	 * @generated
	 */
	public String getCheckedBy()
	{
		return checkedBy;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getCheckedBy <em>Checked By</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCheckedBy the new value of the '<em>Checked By</em>' attribute.
	 * @see #getCheckedBy()
	 * @generated
	 */
	public void setCheckedBy(String newCheckedBy)
	{
		String oldCheckedBy = checkedBy;
		checkedBy = newCheckedBy;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__CHECKED_BY, oldCheckedBy, checkedBy));
	}

	/**
	 * Returns the value of the '<em><b>Checked Digest</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Of all that the joint depended on when it was checked; empty for a draft.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Checked Digest</em>' attribute.
	 * @see #setCheckedDigest(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_CheckedDigest()
	 * @model default=""
	 * @generated
	 */
	public String getCheckedDigest()
	{
		return checkedDigest;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getCheckedDigest <em>Checked Digest</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newCheckedDigest the new value of the '<em>Checked Digest</em>' attribute.
	 * @see #getCheckedDigest()
	 * @generated
	 */
	public void setCheckedDigest(String newCheckedDigest)
	{
		String oldCheckedDigest = checkedDigest;
		checkedDigest = newCheckedDigest;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__CHECKED_DIGEST, oldCheckedDigest, checkedDigest));
	}

	/**
	 * Returns the value of the '<em><b>Adherend1</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Adherend1</em>' containment reference.
	 * @see #setAdherend1(AdherendPart)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Adherend1()
	 * @model containment="true"
	 * @generated
	 */
	public AdherendPart getAdherend1()
	{
		return adherend1;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAdherend1(AdherendPart newAdherend1, NotificationChain msgs)
	{
		AdherendPart oldAdherend1 = adherend1;
		adherend1 = newAdherend1;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ADHEREND1, oldAdherend1, newAdherend1);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getAdherend1 <em>Adherend1</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAdherend1 the new value of the '<em>Adherend1</em>' containment reference.
	 * @see #getAdherend1()
	 * @generated
	 */
	public void setAdherend1(AdherendPart newAdherend1)
	{
		if (newAdherend1 != adherend1)
		{
			NotificationChain msgs = null;
			if (adherend1 != null)
				msgs = adherend1.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.JOINT_ENTRY__ADHEREND1, null, msgs);
			if (newAdherend1 != null)
				msgs = newAdherend1.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.JOINT_ENTRY__ADHEREND1, null, msgs);
			msgs = basicSetAdherend1(newAdherend1, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ADHEREND1, newAdherend1, newAdherend1));
	}

	/**
	 * Returns the value of the '<em><b>Adherend2</b></em>' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Null where it is the same as adherend 1.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Adherend2</em>' containment reference.
	 * @see #setAdherend2(AdherendPart)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Adherend2()
	 * @model containment="true"
	 * @generated
	 */
	public AdherendPart getAdherend2()
	{
		return adherend2;
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	public NotificationChain basicSetAdherend2(AdherendPart newAdherend2, NotificationChain msgs)
	{
		AdherendPart oldAdherend2 = adherend2;
		adherend2 = newAdherend2;
		if (eNotificationRequired())
		{
			ENotificationImpl notification = new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ADHEREND2, oldAdherend2, newAdherend2);
			if (msgs == null) msgs = notification; else msgs.add(notification);
		}
		return msgs;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getAdherend2 <em>Adherend2</em>}' containment reference.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newAdherend2 the new value of the '<em>Adherend2</em>' containment reference.
	 * @see #getAdherend2()
	 * @generated
	 */
	public void setAdherend2(AdherendPart newAdherend2)
	{
		if (newAdherend2 != adherend2)
		{
			NotificationChain msgs = null;
			if (adherend2 != null)
				msgs = adherend2.eInverseRemove(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.JOINT_ENTRY__ADHEREND2, null, msgs);
			if (newAdherend2 != null)
				msgs = newAdherend2.eInverseAdd(this, EOPPOSITE_FEATURE_BASE - ProjectPackage.JOINT_ENTRY__ADHEREND2, null, msgs);
			msgs = basicSetAdherend2(newAdherend2, msgs);
			if (msgs != null) msgs.dispatch();
		}
		else if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ADHEREND2, newAdherend2, newAdherend2));
	}

	/**
	 * Returns the value of the '<em><b>Loadings</b></em>' containment reference list.
	 * The list contents are of type {@link org.lapwing.model.internal.project.Loading}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Loadings</em>' containment reference list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Loadings()
	 * @model containment="true"
	 * @generated
	 */
	public EList<Loading> getLoadings()
	{
		if (loadings == null)
		{
			loadings = new EObjectContainmentEList<Loading>(Loading.class, this, ProjectPackage.JOINT_ENTRY__LOADINGS);
		}
		return loadings;
	}

	/**
	 * Returns the value of the '<em><b>Specimens</b></em>' containment reference list.
	 * The list contents are of type {@link org.lapwing.model.internal.project.TestSpecimen}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Specimens</em>' containment reference list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Specimens()
	 * @model containment="true"
	 * @generated
	 */
	public EList<TestSpecimen> getSpecimens()
	{
		if (specimens == null)
		{
			specimens = new EObjectContainmentEList<TestSpecimen>(TestSpecimen.class, this, ProjectPackage.JOINT_ENTRY__SPECIMENS);
		}
		return specimens;
	}

	/**
	 * Returns the value of the '<em><b>Design Methods</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of the methods that give the verdict; none for all that apply.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Design Methods</em>' attribute list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_DesignMethods()
	 * @model
	 * @generated
	 */
	public EList<String> getDesignMethods()
	{
		if (designMethods == null)
		{
			designMethods = new EDataTypeUniqueEList<String>(String.class, this, ProjectPackage.JOINT_ENTRY__DESIGN_METHODS);
		}
		return designMethods;
	}

	/**
	 * Returns the value of the '<em><b>Plugin Methods</b></em>' attribute list.
	 * The list contents are of type {@link java.lang.String}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The ids of the methods from plug-ins that were among all that apply. Where one is not installed, the joint gets no pass.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Plugin Methods</em>' attribute list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_PluginMethods()
	 * @model
	 * @generated
	 */
	public EList<String> getPluginMethods()
	{
		if (pluginMethods == null)
		{
			pluginMethods = new EDataTypeUniqueEList<String>(String.class, this, ProjectPackage.JOINT_ENTRY__PLUGIN_METHODS);
		}
		return pluginMethods;
	}

	/**
	 * Returns the value of the '<em><b>Settings</b></em>' containment reference list.
	 * The list contents are of type {@link org.lapwing.model.internal.project.MethodSetting}.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @return the value of the '<em>Settings</em>' containment reference list.
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Settings()
	 * @model containment="true"
	 * @generated
	 */
	public EList<MethodSetting> getSettings()
	{
		if (settings == null)
		{
			settings = new EObjectContainmentEList<MethodSetting>(MethodSetting.class, this, ProjectPackage.JOINT_ENTRY__SETTINGS);
		}
		return settings;
	}

	/**
	 * Returns the value of the '<em><b>Elements</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * Its elements in a finite-element model, as typed.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Elements</em>' attribute.
	 * @see #setElements(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Elements()
	 * @model default=""
	 * @generated
	 */
	public String getElements()
	{
		return elements;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getElements <em>Elements</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newElements the new value of the '<em>Elements</em>' attribute.
	 * @see #getElements()
	 * @generated
	 */
	public void setElements(String newElements)
	{
		String oldElements = elements;
		elements = newElements;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__ELEMENTS, oldElements, elements));
	}

	/**
	 * Returns the value of the '<em><b>Model X</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The direction of its x in that model, as typed; empty to derive it from the mesh.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model X</em>' attribute.
	 * @see #setModelX(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_ModelX()
	 * @model default=""
	 * @generated
	 */
	public String getModelX()
	{
		return modelX;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getModelX <em>Model X</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newModelX the new value of the '<em>Model X</em>' attribute.
	 * @see #getModelX()
	 * @generated
	 */
	public void setModelX(String newModelX)
	{
		String oldModelX = modelX;
		modelX = newModelX;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__MODEL_X, oldModelX, modelX));
	}

	/**
	 * Returns the value of the '<em><b>Model Z</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The same for its z.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Model Z</em>' attribute.
	 * @see #setModelZ(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_ModelZ()
	 * @model default=""
	 * @generated
	 */
	public String getModelZ()
	{
		return modelZ;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getModelZ <em>Model Z</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newModelZ the new value of the '<em>Model Z</em>' attribute.
	 * @see #getModelZ()
	 * @generated
	 */
	public void setModelZ(String newModelZ)
	{
		String oldModelZ = modelZ;
		modelZ = newModelZ;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__MODEL_Z, oldModelZ, modelZ));
	}

	/**
	 * Returns the value of the '<em><b>Group</b></em>' attribute.
	 * The default value is <code>""</code>.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * <!-- begin-model-doc -->
	 * The group that it is in, with a slash between nested names; empty for none.
	 * <!-- end-model-doc -->
	 * @return the value of the '<em>Group</em>' attribute.
	 * @see #setGroup(String)
	 * @see org.lapwing.model.internal.project.ProjectPackage#getJointEntry_Group()
	 * @model default=""
	 * @generated
	 */
	public String getGroup()
	{
		return group;
	}

	/**
	 * Sets the value of the '{@link org.lapwing.model.internal.project.JointEntry#getGroup <em>Group</em>}' attribute.
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @param newGroup the new value of the '<em>Group</em>' attribute.
	 * @see #getGroup()
	 * @generated
	 */
	public void setGroup(String newGroup)
	{
		String oldGroup = group;
		group = newGroup;
		if (eNotificationRequired())
			eNotify(new ENotificationImpl(this, Notification.SET, ProjectPackage.JOINT_ENTRY__GROUP, oldGroup, group));
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public NotificationChain eInverseRemove(InternalEObject otherEnd, int featureID, NotificationChain msgs)
	{
		switch (featureID)
		{
			case ProjectPackage.JOINT_ENTRY__ADHEREND1:
				return basicSetAdherend1(null, msgs);
			case ProjectPackage.JOINT_ENTRY__ADHEREND2:
				return basicSetAdherend2(null, msgs);
			case ProjectPackage.JOINT_ENTRY__LOADINGS:
				return ((InternalEList<?>)getLoadings()).basicRemove(otherEnd, msgs);
			case ProjectPackage.JOINT_ENTRY__SPECIMENS:
				return ((InternalEList<?>)getSpecimens()).basicRemove(otherEnd, msgs);
			case ProjectPackage.JOINT_ENTRY__SETTINGS:
				return ((InternalEList<?>)getSettings()).basicRemove(otherEnd, msgs);
		}
		return super.eInverseRemove(otherEnd, featureID, msgs);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public Object eGet(int featureID, boolean resolve, boolean coreType)
	{
		switch (featureID)
		{
			case ProjectPackage.JOINT_ENTRY__TYPE:
				return getType();
			case ProjectPackage.JOINT_ENTRY__TIP_SHAPE:
				return getTipShape();
			case ProjectPackage.JOINT_ENTRY__PREPARATION:
				return getPreparation();
			case ProjectPackage.JOINT_ENTRY__ADHESIVE:
				return getAdhesive();
			case ProjectPackage.JOINT_ENTRY__CHECKED_BY:
				return getCheckedBy();
			case ProjectPackage.JOINT_ENTRY__CHECKED_DIGEST:
				return getCheckedDigest();
			case ProjectPackage.JOINT_ENTRY__ADHEREND1:
				return getAdherend1();
			case ProjectPackage.JOINT_ENTRY__ADHEREND2:
				return getAdherend2();
			case ProjectPackage.JOINT_ENTRY__LOADINGS:
				return getLoadings();
			case ProjectPackage.JOINT_ENTRY__SPECIMENS:
				return getSpecimens();
			case ProjectPackage.JOINT_ENTRY__DESIGN_METHODS:
				return getDesignMethods();
			case ProjectPackage.JOINT_ENTRY__PLUGIN_METHODS:
				return getPluginMethods();
			case ProjectPackage.JOINT_ENTRY__SETTINGS:
				return getSettings();
			case ProjectPackage.JOINT_ENTRY__ELEMENTS:
				return getElements();
			case ProjectPackage.JOINT_ENTRY__MODEL_X:
				return getModelX();
			case ProjectPackage.JOINT_ENTRY__MODEL_Z:
				return getModelZ();
			case ProjectPackage.JOINT_ENTRY__GROUP:
				return getGroup();
		}
		return super.eGet(featureID, resolve, coreType);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@SuppressWarnings("unchecked")
	@Override
	public void eSet(int featureID, Object newValue)
	{
		switch (featureID)
		{
			case ProjectPackage.JOINT_ENTRY__TYPE:
				setType((JointType)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__TIP_SHAPE:
				setTipShape((TipShape)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__PREPARATION:
				setPreparation((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHESIVE:
				setAdhesive((AdhesiveEntry)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__CHECKED_BY:
				setCheckedBy((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__CHECKED_DIGEST:
				setCheckedDigest((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHEREND1:
				setAdherend1((AdherendPart)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHEREND2:
				setAdherend2((AdherendPart)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__LOADINGS:
				getLoadings().clear();
				getLoadings().addAll((Collection<? extends Loading>)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__SPECIMENS:
				getSpecimens().clear();
				getSpecimens().addAll((Collection<? extends TestSpecimen>)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__DESIGN_METHODS:
				getDesignMethods().clear();
				getDesignMethods().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__PLUGIN_METHODS:
				getPluginMethods().clear();
				getPluginMethods().addAll((Collection<? extends String>)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__SETTINGS:
				getSettings().clear();
				getSettings().addAll((Collection<? extends MethodSetting>)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__ELEMENTS:
				setElements((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__MODEL_X:
				setModelX((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__MODEL_Z:
				setModelZ((String)newValue);
				return;
			case ProjectPackage.JOINT_ENTRY__GROUP:
				setGroup((String)newValue);
				return;
		}
		super.eSet(featureID, newValue);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public void eUnset(int featureID)
	{
		switch (featureID)
		{
			case ProjectPackage.JOINT_ENTRY__TYPE:
				setType(TYPE_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__TIP_SHAPE:
				setTipShape(TIP_SHAPE_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__PREPARATION:
				setPreparation(PREPARATION_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHESIVE:
				setAdhesive((AdhesiveEntry)null);
				return;
			case ProjectPackage.JOINT_ENTRY__CHECKED_BY:
				setCheckedBy(CHECKED_BY_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__CHECKED_DIGEST:
				setCheckedDigest(CHECKED_DIGEST_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHEREND1:
				setAdherend1((AdherendPart)null);
				return;
			case ProjectPackage.JOINT_ENTRY__ADHEREND2:
				setAdherend2((AdherendPart)null);
				return;
			case ProjectPackage.JOINT_ENTRY__LOADINGS:
				getLoadings().clear();
				return;
			case ProjectPackage.JOINT_ENTRY__SPECIMENS:
				getSpecimens().clear();
				return;
			case ProjectPackage.JOINT_ENTRY__DESIGN_METHODS:
				getDesignMethods().clear();
				return;
			case ProjectPackage.JOINT_ENTRY__PLUGIN_METHODS:
				getPluginMethods().clear();
				return;
			case ProjectPackage.JOINT_ENTRY__SETTINGS:
				getSettings().clear();
				return;
			case ProjectPackage.JOINT_ENTRY__ELEMENTS:
				setElements(ELEMENTS_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__MODEL_X:
				setModelX(MODEL_X_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__MODEL_Z:
				setModelZ(MODEL_Z_EDEFAULT);
				return;
			case ProjectPackage.JOINT_ENTRY__GROUP:
				setGroup(GROUP_EDEFAULT);
				return;
		}
		super.eUnset(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public boolean eIsSet(int featureID)
	{
		switch (featureID)
		{
			case ProjectPackage.JOINT_ENTRY__TYPE:
				return TYPE_EDEFAULT == null ? type != null : !TYPE_EDEFAULT.equals(type);
			case ProjectPackage.JOINT_ENTRY__TIP_SHAPE:
				return TIP_SHAPE_EDEFAULT == null ? tipShape != null : !TIP_SHAPE_EDEFAULT.equals(tipShape);
			case ProjectPackage.JOINT_ENTRY__PREPARATION:
				return PREPARATION_EDEFAULT == null ? preparation != null : !PREPARATION_EDEFAULT.equals(preparation);
			case ProjectPackage.JOINT_ENTRY__ADHESIVE:
				return adhesive != null;
			case ProjectPackage.JOINT_ENTRY__CHECKED_BY:
				return CHECKED_BY_EDEFAULT == null ? checkedBy != null : !CHECKED_BY_EDEFAULT.equals(checkedBy);
			case ProjectPackage.JOINT_ENTRY__CHECKED_DIGEST:
				return CHECKED_DIGEST_EDEFAULT == null ? checkedDigest != null : !CHECKED_DIGEST_EDEFAULT.equals(checkedDigest);
			case ProjectPackage.JOINT_ENTRY__ADHEREND1:
				return adherend1 != null;
			case ProjectPackage.JOINT_ENTRY__ADHEREND2:
				return adherend2 != null;
			case ProjectPackage.JOINT_ENTRY__LOADINGS:
				return loadings != null && !loadings.isEmpty();
			case ProjectPackage.JOINT_ENTRY__SPECIMENS:
				return specimens != null && !specimens.isEmpty();
			case ProjectPackage.JOINT_ENTRY__DESIGN_METHODS:
				return designMethods != null && !designMethods.isEmpty();
			case ProjectPackage.JOINT_ENTRY__PLUGIN_METHODS:
				return pluginMethods != null && !pluginMethods.isEmpty();
			case ProjectPackage.JOINT_ENTRY__SETTINGS:
				return settings != null && !settings.isEmpty();
			case ProjectPackage.JOINT_ENTRY__ELEMENTS:
				return ELEMENTS_EDEFAULT == null ? elements != null : !ELEMENTS_EDEFAULT.equals(elements);
			case ProjectPackage.JOINT_ENTRY__MODEL_X:
				return MODEL_X_EDEFAULT == null ? modelX != null : !MODEL_X_EDEFAULT.equals(modelX);
			case ProjectPackage.JOINT_ENTRY__MODEL_Z:
				return MODEL_Z_EDEFAULT == null ? modelZ != null : !MODEL_Z_EDEFAULT.equals(modelZ);
			case ProjectPackage.JOINT_ENTRY__GROUP:
				return GROUP_EDEFAULT == null ? group != null : !GROUP_EDEFAULT.equals(group);
		}
		return super.eIsSet(featureID);
	}

	/**
	 * <!-- begin-user-doc -->
	 * <!-- end-user-doc -->
	 * @generated
	 */
	@Override
	public String toString()
	{
		if (eIsProxy()) return super.toString();

		StringBuilder result = new StringBuilder(super.toString());
		result.append(" (type: ");
		result.append(type);
		result.append(", tipShape: ");
		result.append(tipShape);
		result.append(", preparation: ");
		result.append(preparation);
		result.append(", checkedBy: ");
		result.append(checkedBy);
		result.append(", checkedDigest: ");
		result.append(checkedDigest);
		result.append(", designMethods: ");
		result.append(designMethods);
		result.append(", pluginMethods: ");
		result.append(pluginMethods);
		result.append(", elements: ");
		result.append(elements);
		result.append(", modelX: ");
		result.append(modelX);
		result.append(", modelZ: ");
		result.append(modelZ);
		result.append(", group: ");
		result.append(group);
		result.append(')');
		return result.toString();
	}

} // JointEntry
